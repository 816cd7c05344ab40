import { InvalidInputError } from '#messages';
import { masksOf, parseCatalogue } from './catalogue';
import { type Catalogue, type Mask, MAX_LENGTH_M } from './catalogue.schema';
import { computedLimits, cutLimits, formatLimits, formatRange, rangeCovers, uncoveredRanges } from './limits';
import { totalPowerDbm } from './mask';
import { ownRateKbps, transmitterOf } from './own-rate';
import type { CatalogueWarning, CompatibilityReport, ProfileReport } from './report.schema';
import { victimRatesAt } from './victim-rates';
import { byDirection, DIRECTIONS } from './victims';

/** A catalogue with all that follows from its masks. Plain JSON; the profiles are in the same order. */
export interface CompiledCatalogue {
  catalogue: Catalogue;
  report: CompatibilityReport;
}

/** Profiles share masks, the upstream ones above all. */
function oncePerMask(compute: (mask: Mask) => number): (mask: Mask) => number {
  const known = new Map<Mask, number>();
  return (mask) => {
    if (!known.has(mask)) known.set(mask, compute(mask));
    return known.get(mask)!;
  };
}

function checkTotalPower(catalogue: Catalogue, powerOf: (mask: Mask) => number): void {
  const faults = catalogue.profiles.flatMap((profile, i) =>
    DIRECTIONS.map((direction) => ({ direction, dbm: powerOf(masksOf(catalogue, profile)[direction]) }))
      .filter(({ dbm }) => !(dbm <= profile.maxTotalPowerDbm && Number.isFinite(dbm)))
      .map(({ direction, dbm }) => ({
        path: `profiles[${i}].${direction}Mask`,
        message:
          `the ${direction} total power of "${profile.id}" is ${dbm.toFixed(2)} dBm; ` +
          `it must be a finite power within maxTotalPowerDbm, ${profile.maxTotalPowerDbm} dBm`,
      })),
  );
  if (faults.length > 0) throw new InvalidInputError(faults);
}

function* warningsFor(catalogue: Catalogue, reports: ProfileReport[]): Generator<CatalogueWarning> {
  for (const [i, { id, computedLimits: computed, limits }] of reports.entries()) {
    const declared = catalogue.profiles[i]!.declaredLimits;
    if (declared && !computed.some((range) => rangeCovers(range, declared))) {
      yield {
        code: 'declared-wider-than-physics',
        message: `${id} is declared for ${formatRange(declared)}, but its masks pass at ${formatLimits(computed)}`,
        profile: id,
        range: declared,
      };
    }
    if (limits.length === 0) {
      yield { code: 'permissible-nowhere', message: `${id} is permissible at no length`, profile: id };
    }
  }
  const served = reports.flatMap(({ limits }) => limits);
  for (const range of uncoveredRanges(served, MAX_LENGTH_M)) {
    yield { code: 'unserved-lengths', message: `No profile serves lines of ${formatRange(range)}`, range };
  }
}

/** Masks → victim rates → limits. Throws `InvalidInputError` with the path to each fault. */
export function compileCatalogue(input: unknown): CompiledCatalogue {
  const catalogue = parseCatalogue(input);
  const powerOf = oncePerMask(totalPowerDbm);
  checkTotalPower(catalogue, powerOf);

  const { criteria } = catalogue;
  const ratesUnder = victimRatesAt(criteria.lengthsM);
  const ownRateOf = oncePerMask((mask) => ownRateKbps(transmitterOf(mask)));
  const profiles = catalogue.profiles.map((profile): ProfileReport => {
    const masks = masksOf(catalogue, profile);
    const rates = ratesUnder(masks);
    const computed = computedLimits(rates, criteria);
    return {
      id: profile.id,
      class: profile.class,
      computedLimits: computed,
      limits: cutLimits(computed, profile.declaredLimits),
      totalPowerDbm: byDirection((direction) => Math.round(powerOf(masks[direction]) * 100) / 100),
      ownKbps: byDirection((direction) => ownRateOf(masks[direction])),
      rates,
    };
  });
  const warnings = [...warningsFor(catalogue, profiles)];
  return { catalogue, report: { profiles, lengthsM: criteria.lengthsM, warnings } };
}
