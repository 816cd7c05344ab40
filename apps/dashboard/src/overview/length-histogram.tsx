import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import type { Schemas } from '#client';
import { roundLengthM, type VerdictCounts, VERDICTS, zeroCounts } from '#rules';
import type { LengthRange } from '#spectrum';
import { catalogueQuery } from '../api/queries';
import { type LengthScale, placeOn, Ruler, scaleFor } from '../charts/ruler';
import { counted, formatNumber, formatRange } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { linesPath } from '../paths';
import { Loaded } from '../ui/loaded';
import { Panel } from '../ui/panel';
import { VerdictBar, VerdictLegend } from '../ui/verdict';

const useText = defineText({
  title: ['Equivalent lengths', '換算線路長の分布'],
  hint: [
    'Where each profile is permissible, over the lines at each length',
    '各プロファイルの適用範囲と、線路長ごとの回線数',
  ],
  lines: [(n: number) => counted(n, 'line'), (n: number) => `${formatNumber(n)} 回線`],
});

/** The axis covers this share of the lines, so that a few very long lines do not squeeze the rest. */
const SHOWN_SHARE = 0.95;
const MAX_LABELLED_BINS = 26;
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

type Bin = LengthRange & { total: number; counts: VerdictCounts };

function reachM(bins: Bin[]): number {
  let left = SHOWN_SHARE * bins.reduce((sum, { total }) => sum + total, 0);
  return bins.find(({ total }) => (left -= total) <= 0)?.maxM ?? 0;
}

/** What lies beyond the axis joins its last bin, which is then open-ended. */
function fitTo({ endM, holdsRest }: LengthScale, bins: Bin[]): Bin[] {
  if (!holdsRest) return bins;
  const last = bins.at(-1)!;
  const minM = roundLengthM(endM - (last.maxM! - last.minM));
  const tail: Bin = { minM, maxM: null, total: 0, counts: zeroCounts() };
  for (const { total, counts } of bins.filter(({ maxM }) => maxM! >= endM)) {
    tail.total += total;
    for (const verdict of VERDICTS) tail.counts[verdict] += counts[verdict];
  }
  return [...bins.filter(({ maxM }) => maxM! < endM), tail];
}

function Bars({ bins, scale }: { bins: Bin[]; scale: LengthScale }) {
  const t = useText();
  const tallest = Math.max(...bins.map(({ total }) => total));
  return (
    <div className="ruler-row">
      <span className="muted">{useTerms().lines}</span>
      <div className="ruler-track histogram">
        {bins.map((bin) => (
          <Link
            key={bin.minM}
            to={linesPath({ minLengthM: bin.minM, maxLengthM: bin.maxM ?? undefined })}
            aria-label={`${formatRange(bin)}: ${t.lines(bin.total)}`}
            title={`${formatRange(bin)}: ${t.lines(bin.total)}`}
            style={placeOn(scale, bin)}
          >
            {scale.endM <= 250 * MAX_LABELLED_BINS && (
              <span className="histogram-count">{compact.format(bin.total)}</span>
            )}
            <VerdictBar
              className="histogram-bar"
              counts={bin.counts}
              height={`${(100 * bin.total) / tallest}%`}
            />
          </Link>
        ))}
      </div>
    </div>
  );
}

export function LengthHistogram({ summary }: { summary: Schemas['Summary'] }) {
  const t = useText();
  const catalogue = useQuery(catalogueQuery(summary.catalogueVersion));
  const bins = summary.byLength.flatMap(({ minM, ...bin }) => (minM === null ? [] : [{ minM, ...bin }]));
  return (
    <Panel title={t.title} hint={t.hint} actions={<VerdictLegend />}>
      <Loaded query={catalogue}>
        {({ report }) => {
          const axis = scaleFor(report.profiles, reachM(bins), 12);
          const scale = { ...axis, holdsRest: bins.some(({ minM }) => minM > axis.endM) };
          return (
            <Ruler rows={report.profiles} scale={scale}>
              <Bars bins={fitTo(scale, bins)} scale={scale} />
            </Ruler>
          );
        }}
      </Loaded>
    </Panel>
  );
}
