import type { Message } from '#messages';
import type { LengthRange, Mask } from '../catalogue.schema';
import { type Definition, isSameMask, transmitsAlike } from '../definition';
import { formatLimits, rangesWithout } from '../limits';
import { bandTones } from '../mask';
import { bandChanges, piecesOf } from '../mask-changes';
import { type Direction, DIRECTIONS } from '../victims';
import { DIFF_MESSAGES } from './diff.messages';
import type { CatalogueChange, ProfileDiff } from './diff.schema';

export interface LimitedDefinition extends Definition {
  limits: LengthRange[];
}

type Change = [protects: CatalogueChange['protects'], message: Message];

/** They matter to selection or to people, and protect nobody by themselves. */
const PLAIN_FIELDS = [
  'class',
  'priority',
  'declaredLimits',
  'downstreamMask',
  'upstreamMask',
  'name',
  'description',
] as const;

const lessIf = (isLess: boolean): Change[0] => (isLess ? 'less' : 'more');

function* toneChanges(profile: string, direction: Direction, before: Mask, after: Mask): Generator<Change> {
  if (isSameMask(before, after)) return;
  const [had, has] = [new Set(bandTones(before)), bandTones(after)];
  const added = has.filter((tone) => !had.has(tone)).length;
  const removed = had.size - (has.length - added);
  if (added + removed > 0)
    yield ['same', DIFF_MESSAGES['data-tones-changed']({ profile, direction, added, removed })];
}

/** The first limit that is loosened, and the first that is tightened. */
function* windowChanges(profile: string, direction: Direction, from: Mask, to: Mask): Generator<Change> {
  const seen = new Set<Change[0]>();
  for (const piece of piecesOf(from, to)) {
    const [before, after] = [piece.before.maxDbmPerMHz ?? null, piece.after.maxDbmPerMHz ?? null];
    const protects = lessIf((after ?? Infinity) > (before ?? Infinity));
    if (before === after || seen.has(protects)) continue;
    seen.add(protects);
    const atMHz = piece.fromHz / 1e6;
    yield [protects, DIFF_MESSAGES['window-limit-changed']({ profile, direction, before, after, atMHz })];
  }
}

function* changesBetween(
  before: LimitedDefinition,
  after: LimitedDefinition,
  bands: ProfileDiff['bands'],
): Generator<Change> {
  const [was, is] = [before.profile, after.profile];
  const profile = is.id;
  for (const { rise, fall, ...place } of bands) {
    if (rise) yield ['less', DIFF_MESSAGES['mask-raised']({ profile, ...place, ...rise })];
    if (fall) yield ['more', DIFF_MESSAGES['mask-lowered']({ profile, ...place, ...fall })];
  }
  for (const direction of DIRECTIONS) {
    yield* toneChanges(profile, direction, before.masks[direction], after.masks[direction]);
    yield* windowChanges(profile, direction, before.masks[direction], after.masks[direction]);
  }
  if (was.maxTotalPowerDbm !== is.maxTotalPowerDbm) {
    const figures = { profile, before: was.maxTotalPowerDbm, after: is.maxTotalPowerDbm };
    yield [lessIf(figures.after > figures.before), DIFF_MESSAGES['power-limit-changed'](figures)];
  }
  if (formatLimits(before.limits) !== formatLimits(after.limits)) {
    const isWider = rangesWithout(after.limits, before.limits).length > 0;
    // Quieter masks have earned their wider limits.
    const isQuieter = bands.length > 0 && bands.every(({ rise }) => !rise);
    yield [
      isWider && isQuieter ? 'same' : lessIf(isWider),
      DIFF_MESSAGES['limits-changed']({ profile, before: before.limits, after: after.limits }),
    ];
  }
  if (was.accommodationRestricted !== is.accommodationRestricted) {
    const restricted = is.accommodationRestricted;
    yield [lessIf(!restricted), DIFF_MESSAGES['quad-restriction-changed']({ profile, restricted })];
  }
  for (const field of PLAIN_FIELDS) {
    const figures = { profile, field, before: was[field] ?? null, after: is[field] ?? null };
    if (!isSameValue(figures.before, figures.after))
      yield ['same', DIFF_MESSAGES['profile-field-changed'](figures)];
  }
}

/** A stored document need not keep the order of its keys. */
const isSameValue = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a, ['minM', 'maxM']) === JSON.stringify(b, ['minM', 'maxM']);

/** What became of one profile, which is missing on at most one side. Null if nothing did. */
export function compareProfile(
  id: string,
  before?: LimitedDefinition,
  after?: LimitedDefinition,
): { summary: ProfileDiff; changes: CatalogueChange[] } | null {
  const bands =
    before && after
      ? DIRECTIONS.flatMap((direction) =>
          bandChanges(before.masks[direction], after.masks[direction]).map((band) => ({
            direction,
            ...band,
          })),
        )
      : [];
  const change = !before ? 'added' : !after ? 'removed' : 'changed';
  const changes: Change[] =
    change === 'changed'
      ? [...changesBetween(before!, after!, bands)]
      : [['same', DIFF_MESSAGES[`profile-${change}`]({ profile: id, limits: (before ?? after)!.limits })]];
  if (Boolean(before?.representative) !== Boolean(after?.representative)) {
    // A new one escapes the neighbour test and can lower its criteria; a former one loses its protection.
    changes.push([
      'less',
      DIFF_MESSAGES[after?.representative ? 'representative-added' : 'representative-dropped']({
        profile: id,
      }),
    ]);
  }
  if (changes.length === 0) return null;
  return {
    summary: {
      id,
      change,
      limitsBefore: before?.limits ?? null,
      limitsAfter: after?.limits ?? null,
      transmitsDifferently: change === 'changed' && !transmitsAlike(before!, after!),
      bands,
    },
    changes: changes.map(([protects, message]) => ({ protects, profile: id, ...message })),
  };
}
