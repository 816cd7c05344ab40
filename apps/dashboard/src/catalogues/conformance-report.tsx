import { CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ConformanceCheck, ConformanceReport, CoverageGap } from '#spectrum';
import { LIMIT_STROKE, strokeAt } from '../charts/plot';
import { SpectrumPlot } from '../charts/spectrum-plot';
import { formatChange, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { Panel } from '../ui/panel';
import { Table } from '../ui/table';
import { Headline, type Look, Tag } from '../ui/tag';

const useText = defineText({
  pass: ['Pass', '合格'],
  fail: ['Fail', '不合格'],
  'not-covered': ['Not covered', '判定不能'],
  mask: ['Mask, in a 10 kHz bandwidth', 'マスク（帯域幅 10 kHz）'],
  'window-power': ['Stop bands, in 1 MHz windows', '阻止帯域（1 MHz 窓）'],
  'total-power': ['Total power', '総送信電力'],
  check: ['Check', '試験項目'],
  result: ['Result', '結果'],
  margin: ['Worst margin', '最小マージン'],
  at: ['At', '周波数'],
  gaps: ['Not covered', '判定できない範囲'],
  'not-measured': ['not measured', '未測定'],
  'too-coarse': ['too coarse', '測定間隔が粗い'],
  trace: ['Trace', '測定値'],
  plot: ['The trace over the mask', '測定値とマスク'],
  ring: ['The ring marks the worst margin', '丸印はマージンが最小の点です'],
});

const useConclusions = defineText({
  pass: ['The trace passes all three checks', '3 項目すべてに合格しました'],
  fail: ['The trace is over a limit', '測定値が上限を超えています'],
  'not-covered': ['The trace does not cover enough to pass', '測定範囲が足りないため合格にできません'],
});

const LOOKS: Record<ConformanceReport['result'], Look> = {
  pass: { tone: 'green', icon: CircleCheck },
  fail: { tone: 'red', icon: CircleX },
  'not-covered': { tone: 'amber', icon: CircleHelp },
};

const MAX_GAPS_SHOWN = 5;
const megahertz = (frequencyHz: number): string => formatNumber(frequencyHz / 1e6);

function Gaps({ gaps }: { gaps: CoverageGap[] }) {
  const t = useText();
  return (
    <ul className="changes">
      {gaps.slice(0, MAX_GAPS_SHOWN).map(({ fromHz, toHz, reason }) => (
        <li key={fromHz}>
          {megahertz(fromHz)}–{megahertz(toHz)} MHz <span className="muted">{t[reason]}</span>
        </li>
      ))}
      {gaps.length > MAX_GAPS_SHOWN && (
        <li className="muted">{formatChange(gaps.length - MAX_GAPS_SHOWN)}</li>
      )}
    </ul>
  );
}

export function ConformanceResult({ report: { result, checks, plot } }: { report: ConformanceReport }) {
  const t = useText();
  const terms = useTerms();
  const worstHz = checks.find(({ check }) => check === 'mask')?.frequencyHz ?? null;
  const worst =
    worstHz === null
      ? undefined
      : plot.trace.toSorted(
          (a, b) => Math.abs(a.frequencyHz - worstHz) - Math.abs(b.frequencyHz - worstHz),
        )[0];
  return (
    <>
      <Panel>
        <div role="status">
          <Headline {...LOOKS[result]}>{useConclusions()[result]}</Headline>
        </div>
        <Table<ConformanceCheck>
          label={t.check}
          rows={checks}
          columns={[
            { head: t.check, cell: ({ check }) => t[check] },
            { head: t.result, cell: (check) => <Tag {...LOOKS[check.result]}>{t[check.result]}</Tag> },
            {
              head: t.margin,
              numeric: true,
              cell: ({ marginDb }) => (marginDb === null ? null : `${formatChange(marginDb)} dB`),
            },
            {
              head: t.at,
              numeric: true,
              cell: ({ frequencyHz }) => (frequencyHz === null ? null : `${megahertz(frequencyHz)} MHz`),
            },
            {
              head: t.gaps,
              cell: ({ notCovered }) => (notCovered.length > 0 ? <Gaps gaps={notCovered} /> : null),
            },
          ]}
        />
      </Panel>
      <Panel title={t.plot} hint={worst && t.ring}>
        <SpectrumPlot
          label={t.plot}
          initialSpan="whole"
          height={380}
          highlight={worst}
          curves={[
            { name: t.trace, points: plot.trace, ...strokeAt(0) },
            { name: terms.mask, points: plot.mask, ...LIMIT_STROKE },
          ]}
        />
      </Panel>
    </>
  );
}
