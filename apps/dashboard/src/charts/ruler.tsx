import type { CSSProperties, ReactNode } from 'react';
import type { LengthRange } from '#spectrum';
import { formatLimits, formatMetres, formatNumber } from '../language/format';
import { useFieldNames } from '../language/terms';

export interface RulerRow {
  id: string;
  limits: readonly LengthRange[];
  /** Outlined behind the limits, to show how they moved. */
  formerLimits?: readonly LengthRange[];
  emphasis?: 'strong' | 'faint';
  label?: ReactNode;
  /** Drawn on the track, over the limits. */
  marks?: ReactNode;
}

export interface LengthScale {
  endM: number;
  tickM: number;
  /** What is longer is drawn at the end. */
  holdsRest?: boolean;
}

/** Reaches past every finite limit and `atLeastM`, so that an open end shows as one. */
export function scaleFor(rows: RulerRow[], atLeastM = 0, maxTicks = 10): LengthScale {
  const ends = rows
    .flatMap(({ limits, formerLimits = [] }) => [...limits, ...formerLimits])
    .map(({ minM, maxM }) => maxM ?? minM);
  const reachM = Math.max(1000, atLeastM, ...ends) + 250;
  const tickM = [250, 500, 1000, 2000].find((stepM) => reachM / stepM <= maxTicks) ?? 5000;
  return { tickM, endM: Math.ceil(reachM / tickM) * tickM };
}

const percentOf = (lengthM: number, { endM }: LengthScale): string => `${(100 * lengthM) / endM}%`;

export const placeOn = (scale: LengthScale, { minM, maxM }: LengthRange): CSSProperties => ({
  left: percentOf(minM, scale),
  width: percentOf((maxM ?? scale.endM) - minM, scale),
});

interface RulerProps {
  rows: RulerRow[];
  markerM?: number | null;
  scale?: LengthScale;
  /** Another row on the same scale, above the axis. */
  children?: ReactNode;
}

/** Profiles' limits on one axis of equivalent length. Each row also says its limits in words. */
export function Ruler({ rows, markerM = null, scale = scaleFor(rows, markerM ?? 0), children }: RulerProps) {
  const fields = useFieldNames();
  const ticksM = Array.from({ length: scale.endM / scale.tickM + 1 }, (_, i) => i * scale.tickM);
  const marker = markerM === null ? undefined : { left: percentOf(markerM, scale) };
  return (
    <div className="ruler" style={{ '--tick': percentOf(scale.tickM, scale) } as CSSProperties}>
      {marker && (
        <div className="ruler-row">
          <span />
          <div className="ruler-axis">
            <strong style={marker}>{formatMetres(markerM)}</strong>
          </div>
        </div>
      )}
      {rows.map(({ id, limits, formerLimits, emphasis, label, marks }) => (
        <div key={id} className="ruler-row" data-emphasis={emphasis}>
          <span>{label ?? id}</span>
          <div className="ruler-track">
            {formerLimits?.map((range, i) => (
              <span key={i} className="ruler-range former" style={placeOn(scale, range)} />
            ))}
            {limits.map((range, i) => (
              <span
                key={i}
                className="ruler-range"
                data-open={range.maxM === null}
                style={placeOn(scale, range)}
              />
            ))}
            {marks}
            {marker && <span className="ruler-marker" style={marker} />}
          </div>
          <span>
            {formerLimits && <del>{formatLimits(formerLimits)}</del>}
            {formatLimits(limits)}
          </span>
        </div>
      ))}
      {children}
      <div className="ruler-row" aria-hidden>
        <span />
        <div className="ruler-axis" title={fields.equivalentLengthM}>
          {ticksM.map((tickM) => (
            <span key={tickM} style={{ left: percentOf(tickM, scale) }}>
              {tickM === scale.endM
                ? formatMetres(tickM) + (scale.holdsRest ? ' +' : '')
                : formatNumber(tickM)}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}
