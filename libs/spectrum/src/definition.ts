import { masksOf } from './catalogue';
import type { LengthRange, Mask, Profile } from './catalogue.schema';
import type { CompiledCatalogue } from './compiler';
import { MIDPOINTS, TONES } from './grid';
import { computedLimits, cutLimits } from './limits';
import { bandTones, sampleMask } from './mask';
import { victimRatesAt } from './victim-rates';
import { type ByDirection, DIRECTIONS, type RateTable } from './victims';

/** A profile as one catalogue defines it, with all that it takes to judge it under another. Plain JSON. */
export interface Definition {
  profile: Profile;
  masks: ByDirection<Mask>;
  /** What it leaves the victims at `lengthsM`. */
  rates: RateTable;
  lengthsM: readonly number[];
}

export const definitionsOf = ({ catalogue, report }: CompiledCatalogue): Definition[] =>
  catalogue.profiles.map((profile, i) => ({
    profile,
    masks: masksOf(catalogue, profile),
    rates: report.profiles[i]!.rates,
    lengthsM: report.lengthsM,
  }));

/** Above the float error of writing one slope in two ways, and far below anything that is meant. */
const SAME_LEVEL_DB = 1e-6;

const isSameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** By levels and data tones, however the segments are cut or labelled. */
export function isSameMask(a: Mask, b: Mask): boolean {
  if (isSameJson(a, b)) return true;
  return (
    isSameJson(bandTones(a), bandTones(b)) &&
    [TONES, MIDPOINTS].every((grid) => {
      const levels = sampleMask(b, grid);
      return sampleMask(a, grid).every((level, i) => Math.abs(level - levels[i]!) <= SAME_LEVEL_DB);
    })
  );
}

/** Whether a port would be set up the same under either. */
export const transmitsAlike = (a: Definition, b: Definition): boolean =>
  a.profile.maxTotalPowerDbm === b.profile.maxTotalPowerDbm &&
  DIRECTIONS.every((direction) => isSameMask(a.masks[direction], b.masks[direction]));

/** The limits that a definition has under another catalogue's criteria. */
export function limitsUnder(
  definition: Definition,
  { catalogue: { criteria } }: CompiledCatalogue,
): LengthRange[] {
  const rates = isSameJson(definition.lengthsM, criteria.lengthsM)
    ? definition.rates
    : victimRatesAt(criteria.lengthsM)(definition.masks);
  return cutLimits(computedLimits(rates, criteria), definition.profile.declaredLimits);
}
