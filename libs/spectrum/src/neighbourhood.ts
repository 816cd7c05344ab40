import { RATE_STEP_KBPS } from './bit-loading';
import { masksOf, representativesOf } from './catalogue';
import { type Catalogue, type LengthRange, type Mask, MAX_LENGTH_M } from './catalogue.schema';
import { cutLimits, rangeHolds, rangesWithout } from './limits';
import { NEIGHBOUR_CASES, neighbourRatesOf } from './neighbour-rates';
import type { CompiledCatalogue, NeighbourHarm, NeighbourTest } from './report.schema';
import { type ByDirection, byDirection } from './victims';

interface Representative {
  id: string;
  masks: ByDirection<Mask>;
  limits: readonly LengthRange[];
}

/** Lengths over which the same representatives are permissible. */
interface Stretch {
  range: LengthRange;
  /** Each one's lowest rates beside any of them, itself included. */
  members: { index: number; criteriaKbps: number[] }[];
}

/** A neighbour may lose one step of its rate, which rounding alone can cost it. */
export const isBelowCriterion = (rateKbps: number, criterionKbps: number): boolean =>
  rateKbps < criterionKbps - RATE_STEP_KBPS;

/** All lengths, cut at every limit. */
function rangesBetween(limits: readonly LengthRange[]): LengthRange[] {
  const edgesDm = limits.flatMap(({ minM, maxM }) => [
    Math.round(minM * 10),
    maxM === null || maxM === MAX_LENGTH_M ? 0 : Math.round(maxM * 10) + 1,
  ]);
  const startsDm = [...new Set([0, ...edgesDm])].sort((a, b) => a - b);
  return startsDm.map((startDm, i) => ({
    minM: startDm / 10,
    maxM: i + 1 < startsDm.length ? (startsDm[i + 1]! - 1) / 10 : null,
  }));
}

/** Case by case, the lowest or the highest of several sets of rates. */
function extremes(pick: (a: number, b: number) => number, rates: number[][]): number[] {
  const kept = [...rates[0]!];
  for (const each of rates) for (let i = 0; i < kept.length; i++) kept[i] = pick(kept[i]!, each[i]!);
  return kept;
}

const splitByDirection = (rates: number[]): ByDirection<number[]> =>
  byDirection((direction) => rates.filter((_, i) => NEIGHBOUR_CASES[i]!.direction === direction));

/** A catalogue's representatives, and the rates that any other profile must leave them. */
export class Neighbourhood {
  private readonly representatives: Representative[];
  private readonly ratesBeside: (masks: ByDirection<Mask>) => number[][];
  /** By disturber, then by victim. */
  private readonly mutualRates: number[][][];
  private readonly stretches: Stretch[];

  /** `limits` has an entry for every profile. Only the representatives' are read, and this test sets none of those. */
  constructor(catalogue: Catalogue, limits: readonly (readonly LengthRange[])[]) {
    const isRepresentative = representativesOf(catalogue);
    this.representatives = catalogue.profiles.flatMap((profile, i) =>
      isRepresentative[i] ? [{ id: profile.id, masks: masksOf(catalogue, profile), limits: limits[i]! }] : [],
    );
    this.ratesBeside = neighbourRatesOf(this.representatives.map(({ masks }) => masks));
    this.mutualRates = this.representatives.map(({ masks }) => this.ratesBeside(masks));
    this.stretches = rangesBetween(this.representatives.flatMap((each) => each.limits)).map((range) => {
      const present = this.representatives.flatMap((each, index) =>
        each.limits.some((limit) => rangeHolds(limit, range.minM)) ? [index] : [],
      );
      const members = present.map((index) => ({
        index,
        criteriaKbps: extremes(
          Math.min,
          present.map((disturber) => this.mutualRates[disturber]![index]!),
        ),
      }));
      return { range, members };
    });
  }

  /** Where, within `ranges`, a pair of masks costs a representative too much. */
  harms(masks: ByDirection<Mask>, ranges: readonly LengthRange[]): NeighbourHarm[] {
    return this.harmsOf(this.ratesFor(masks), ranges);
  }

  /** The harms, with the rates of every representative that the masks meet within `ranges`. */
  test(masks: ByDirection<Mask>, ranges: readonly LengthRange[]): NeighbourTest {
    const rates = this.ratesFor(masks);
    const criteriaMet = this.representatives.map((): number[][] => []);
    for (const { members } of this.within(ranges)) {
      for (const { index, criteriaKbps } of members) criteriaMet[index]!.push(criteriaKbps);
    }
    const neighbours = criteriaMet.flatMap((criteria, index) =>
      criteria.length === 0
        ? []
        : {
            id: this.representatives[index]!.id,
            kbps: splitByDirection(rates[index]!),
            criterionKbps: splitByDirection(extremes(Math.max, criteria)),
          },
    );
    return { neighbours, harms: this.harmsOf(rates, ranges) };
  }

  private ratesFor({ downstream, upstream }: ByDirection<Mask>): number[][] {
    const index = this.representatives.findIndex(
      ({ masks }) => masks.downstream === downstream && masks.upstream === upstream,
    );
    return this.mutualRates[index] ?? this.ratesBeside({ downstream, upstream });
  }

  private within(ranges: readonly LengthRange[]): Stretch[] {
    return this.stretches.flatMap(({ range, members }) =>
      cutLimits(ranges, range).map((part) => ({ range: part, members })),
    );
  }

  private harmsOf(rates: number[][], ranges: readonly LengthRange[]): NeighbourHarm[] {
    const harms: NeighbourHarm[] = [];
    for (const { range, members } of this.within(ranges)) {
      let worst: NeighbourHarm | null = null;
      for (const { index, criteriaKbps } of members) {
        for (let i = 0; i < criteriaKbps.length; i++) {
          const rateKbps = rates[index]![i]!;
          const criterionKbps = criteriaKbps[i]!;
          if (
            isBelowCriterion(rateKbps, criterionKbps) &&
            criterionKbps - rateKbps > (worst ? lossKbps(worst) : 0)
          ) {
            const neighbour = this.representatives[index]!.id;
            worst = { range, neighbour, ...NEIGHBOUR_CASES[i]!, rateKbps, criterionKbps };
          }
        }
      }
      if (!worst) continue;
      const last = harms.at(-1);
      if (last && continues(last, worst)) last.range.maxM = range.maxM;
      else harms.push(worst);
    }
    return harms;
  }
}

const lossKbps = ({ criterionKbps, rateKbps }: NeighbourHarm): number => criterionKbps - rateKbps;

/** The harm in which a neighbour loses the most. */
export const worstHarm = (harms: readonly NeighbourHarm[]): NeighbourHarm | undefined =>
  harms.toSorted((a, b) => lossKbps(b) - lossKbps(a))[0];

export const withoutHarms = (
  ranges: readonly LengthRange[],
  harms: readonly NeighbourHarm[],
): LengthRange[] =>
  rangesWithout(
    ranges,
    harms.map(({ range }) => range),
  );

const continues = (last: NeighbourHarm, harm: NeighbourHarm): boolean =>
  Math.round((harm.range.minM - last.range.maxM!) * 10) === 1 &&
  (['neighbour', 'direction', 'distanceM', 'criterionKbps'] as const).every((key) => last[key] === harm[key]);

const neighbourhoods = new WeakMap<CompiledCatalogue['report'], Neighbourhood>();

/** Also of a version that was stored before there was this test. */
export function neighbourhoodOf({ catalogue, report }: CompiledCatalogue): Neighbourhood {
  const known =
    neighbourhoods.get(report) ??
    new Neighbourhood(
      catalogue,
      report.profiles.map(({ limits }) => limits),
    );
  neighbourhoods.set(report, known);
  return known;
}

/**
 * The test of the profile at an index. For a version stored without one it is computed now, and its harms
 * have not narrowed the profile's limits.
 */
export function neighbourTestOf(compiled: CompiledCatalogue, index: number): NeighbourTest {
  const { catalogue, report } = compiled;
  const { neighbourTest, limits } = report.profiles[index]!;
  return (
    neighbourTest ?? neighbourhoodOf(compiled).test(masksOf(catalogue, catalogue.profiles[index]!), limits)
  );
}
