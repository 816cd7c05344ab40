import { useState } from 'react';
import type { Direction, PsdPoint } from '#spectrum';
import { DirectionSelect } from '../catalogues/masks';
import { LIMIT_STROKE, strokeAt } from '../charts/plot';
import { SpectrumPlot } from '../charts/spectrum-plot';
import { defineText } from '../language/language';
import { useTerms } from '../language/terms';
import type { Port, Report } from './outcome';

const useText = defineText({
  label: [(port: string) => `Port ${port} over the mask`, (port: string) => `ポート ${port} とマスク`],
  port: ['What the port may transmit', 'ポートが送信しうるスペクトル'],
});

/** Where tones that are off are drawn: the foot of the plot. */
const OFF_DBM_PER_HZ = -120;
const LOW_SPAN_HZ = 4e6;

const off = ({ frequencyHz }: PsdPoint): PsdPoint => ({ frequencyHz, dbmPerHz: OFF_DBM_PER_HZ });

function pointAt(runs: PsdPoint[][], frequencyHz: number): PsdPoint | undefined {
  const run = runs.find((points) => points.at(-1)!.frequencyHz >= frequencyHz) ?? [];
  const i = run.findIndex((point) => point.frequencyHz >= frequencyHz);
  const [from, to] = [run[i - 1], run[i]];
  if (!from || !to) return to;
  const share = (frequencyHz - from.frequencyHz) / (to.frequencyHz - from.frequencyHz);
  return { frequencyHz, dbmPerHz: from.dbmPerHz + share * (to.dbmPerHz - from.dbmPerHz) };
}

export function PortPlot({ port, plot }: { port: Port; plot: Report['plots'][number] }) {
  const t = useText();
  const terms = useTerms();
  const [direction, setDirection] = useState<Direction>(port.direction ?? 'downstream');
  const { port: runs, mask } = plot[direction];
  const worstHz = direction === port.direction ? port.frequencyHz : null;
  return (
    <SpectrumPlot
      label={t.label(port.port)}
      initialSpan={(port.frequencyHz ?? Infinity) < LOW_SPAN_HZ ? 'low' : 'whole'}
      height={340}
      controls={<DirectionSelect value={direction} onChange={setDirection} />}
      highlight={worstHz === null ? undefined : pointAt(runs, worstHz)}
      curves={[
        {
          name: t.port,
          points: runs.flatMap((run) => [off(run[0]!), ...run, off(run.at(-1)!)]),
          ...strokeAt(0),
        },
        ...(port.profile === null
          ? []
          : [{ name: `${terms.mask}: ${port.profile}`, points: mask, ...LIMIT_STROKE }]),
      ]}
    />
  );
}
