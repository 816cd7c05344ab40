import { SegmentedControl } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { PsdPoint } from '#spectrum';
import { defineText } from '../language/language';
import { Plot, type Series } from './plot';

const useText = defineText({
  frequency: ['Frequency, MHz', '周波数（MHz）'],
  span: ['Frequency axis', '周波数軸'],
  log: ['Logarithmic', '対数'],
  low: ['0–4 MHz', '0–4 MHz'],
  whole: ['0–30 MHz', '0–30 MHz'],
});

const steps = (count: number, step: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i * step);

const SPANS = {
  log: { scale: 'log', ticks: [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30] },
  low: { scale: 'linear', ticks: steps(8, 0.5) },
  whole: { scale: 'linear', ticks: steps(6, 5) },
} as const;
type Span = keyof typeof SPANS;

/** Stands in for 0 Hz, which a logarithmic axis does not have. */
const LOWEST_MHZ = 1e-3;

const pointOf = ({ frequencyHz, dbmPerHz }: PsdPoint) => ({
  x: Math.max(LOWEST_MHZ, frequencyHz / 1e6),
  y: dbmPerHz,
});

const LEVEL_STEP_DB = 20;
const LOWEST_DBM_PER_HZ = -160;

/** From −120 to −20 dBm/Hz, which holds the published masks, and further for what lies outside. */
function levelTicks(points: PsdPoint[]): number[] {
  const top = points.reduce((level, { dbmPerHz }) => Math.max(level, dbmPerHz), -20);
  const bottom = points.reduce((level, { dbmPerHz }) => Math.min(level, dbmPerHz), -120);
  const first = Math.floor(Math.max(bottom, LOWEST_DBM_PER_HZ) / LEVEL_STEP_DB) * LEVEL_STEP_DB;
  return steps(Math.ceil((top - first) / LEVEL_STEP_DB), LEVEL_STEP_DB).map((step) => first + step);
}

interface SpectrumPlotProps {
  label: string;
  curves: (Omit<Series, 'points'> & { points: PsdPoint[] })[];
  height?: number;
  initialSpan?: Span;
  highlight?: PsdPoint;
  /** Shown beside the choice of span. */
  controls?: ReactNode;
}

export function SpectrumPlot({
  label,
  curves,
  height,
  initialSpan = 'low',
  highlight,
  controls,
}: SpectrumPlotProps) {
  const t = useText();
  const [span, setSpan] = useState(initialSpan);
  const { scale, ticks } = SPANS[span];
  const levels = levelTicks(curves.flatMap(({ points }) => points));
  return (
    <div className="stack tight">
      <div className="plot-controls">
        {controls}
        <SegmentedControl
          size="xs"
          aria-label={t.span}
          value={span}
          onChange={setSpan}
          data={(['low', 'whole', 'log'] as const).map((value) => ({ value, label: t[value] }))}
        />
      </div>
      <Plot
        label={label}
        height={height}
        series={curves.map((curve) => ({ ...curve, points: curve.points.map(pointOf) }))}
        highlight={highlight && pointOf(highlight)}
        x={{
          title: t.frequency,
          options: { scale, ticks: [...ticks], domain: [ticks[0], ticks.at(-1)!], allowDataOverflow: true },
        }}
        y={{
          title: 'dBm/Hz',
          options: { ticks: levels, domain: [levels[0]!, levels.at(-1)!], allowDataOverflow: true },
        }}
      />
    </div>
  );
}
