import type { Schemas } from '#client';
import { DIRECTIONS } from '#spectrum';
import { counted, formatKbps, formatNumber } from '../language/format';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import { Table } from '../ui/table';

const useText = defineText({
  title: ['Estimated rate', '推定速度'],
  gaining: ['Lines gaining', '速くなる回線'],
  gain: ['Mean gain', '平均の増加'],
  losing: ['Lines losing', '遅くなる回線'],
  loss: ['Mean loss', '平均の低下'],
  worst: ['Worst loss', '最大の低下'],
  unknown: [
    (n: number) => `Left out, as the former profile is in no catalogue: ${counted(n, 'line')}`,
    (n: number) => `変更前のプロファイルがカタログにない ${formatNumber(n)} 回線は含みません`,
  ],
});

const mean = (kbps: number, lines: number): string | null =>
  lines > 0 ? formatKbps(Math.round(kbps / lines)) : null;

export function RateChange({ change }: { change: NonNullable<Schemas['Remediation']['rateChange']> }) {
  const t = useText();
  const terms = useTerms();
  return (
    <div className="stack tight">
      <Table
        label={t.title}
        rows={DIRECTIONS.map((direction) => ({ direction, ...change[direction] }))}
        columns={[
          { head: t.title, cell: ({ direction }) => terms[direction] },
          { head: t.gaining, numeric: true, cell: (row) => formatNumber(row.linesGaining) },
          { head: t.gain, numeric: true, cell: (row) => mean(row.gainedKbps, row.linesGaining) },
          { head: t.losing, numeric: true, cell: (row) => formatNumber(row.linesLosing) },
          { head: t.loss, numeric: true, cell: (row) => mean(row.lostKbps, row.linesLosing) },
          {
            head: t.worst,
            numeric: true,
            cell: (row) => (row.linesLosing > 0 ? formatKbps(row.worstLossKbps) : null),
          },
        ]}
      />
      {change.linesUnknown > 0 && <span className="muted small">{t.unknown(change.linesUnknown)}</span>}
    </div>
  );
}
