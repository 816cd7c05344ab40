import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceDot,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  type XAxisProps,
  YAxis,
  type YAxisProps,
} from 'recharts';
import { formatNumber } from '../language/format';

/** Colours that stay apart for colour-blind readers, and a dash pattern for each. */
const STROKES = [
  { colour: '#1f5cc0' },
  { colour: '#d0700f', dash: '7 3' },
  { colour: '#17866a', dash: '2 2' },
  { colour: '#8657c2', dash: '10 3 2 3' },
  { colour: '#c23a6c', dash: '4 4' },
  { colour: '#3d9dc4', dash: '14 4' },
  { colour: '#6b5b3e', dash: '2 3 6 3' },
];

const TEXT = { fill: 'var(--muted)', fontSize: 11 };
const AXIS = { stroke: 'var(--line-strong)', tick: TEXT };

export const LIMIT_STROKE = { colour: '#142033', dash: '5 4' };
export const strokeAt = (index: number): Stroke => STROKES[index % STROKES.length]!;

interface Stroke {
  colour: string;
  dash?: string;
  width?: number;
}

export interface Series extends Stroke {
  name: string;
  points: { x: number; y: number }[];
}

interface Axis<Props> {
  title: string;
  format?: (value: number) => string;
  options?: Props;
}

interface PlotProps {
  label: string;
  series: Series[];
  x: Axis<XAxisProps>;
  y: Axis<YAxisProps>;
  height?: number;
  /** For series that share their few x values: marks each point, and reads them out under the pointer. */
  isDiscrete?: boolean;
  /** A point to ring. */
  highlight?: { x: number; y: number };
}

export function Plot({ label, series, x, y, height = 320, isDiscrete = false, highlight }: PlotProps) {
  const { format: formatX = formatNumber } = x;
  return (
    <figure className="stack tight" aria-label={label}>
      <ResponsiveContainer height={height} initialDimension={{ width: 600, height }}>
        <LineChart
          title={label}
          accessibilityLayer={isDiscrete}
          margin={{ top: 8, right: 20, bottom: 16, left: 4 }}
        >
          <CartesianGrid stroke="#e9edf2" />
          <XAxis
            type="number"
            dataKey="x"
            {...AXIS}
            allowDuplicatedCategory={false}
            tickFormatter={formatX}
            label={{ ...TEXT, value: x.title, position: 'insideBottom', offset: -10 }}
            {...x.options}
          />
          <YAxis
            type="number"
            dataKey="y"
            {...AXIS}
            width={64}
            tickFormatter={formatNumber}
            label={{ ...TEXT, value: y.title, angle: -90, position: 'insideLeft', textAnchor: 'middle' }}
            {...y.options}
          />
          {isDiscrete && (
            <Tooltip
              isAnimationActive={false}
              itemStyle={{ color: 'inherit', padding: 0 }}
              labelFormatter={(value) => formatX(Number(value))}
              formatter={(value) => (y.format ?? formatNumber)(Number(value))}
            />
          )}
          {series.map(({ name, points, colour, dash, width = 1.6 }) => (
            <Line
              key={name}
              name={name}
              data={points}
              dataKey="y"
              stroke={colour}
              strokeWidth={width}
              strokeDasharray={dash}
              dot={isDiscrete && { r: 2, fill: colour, strokeDasharray: '0' }}
              activeDot={isDiscrete}
              isAnimationActive={false}
            />
          ))}
          {highlight && <ReferenceDot {...highlight} r={7} fill="none" stroke="#d33a42" strokeWidth={2} />}
        </LineChart>
      </ResponsiveContainer>
      <ul className="legend">
        {series.map(({ name, colour, dash, width = 2 }) => (
          <li key={name}>
            <svg width={26} height={4} aria-hidden>
              <path d="M0 2h26" stroke={colour} strokeWidth={width} strokeDasharray={dash} />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </figure>
  );
}
