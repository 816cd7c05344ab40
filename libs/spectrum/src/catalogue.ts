import { type InputFault, InvalidInputError, type Message, parseInput } from '#messages';
import { CATALOGUE_FAULT_MESSAGES as FAULTS } from './catalogue-fault.messages';
import { type Catalogue, catalogueSchema, type Criteria, type Mask, type Profile } from './catalogue.schema';
import defaultCatalogueFile from './default-catalogue.json';
import { toHz } from './mask';
import { type ByDirection, byDirection, DIRECTIONS, VICTIM_IDS } from './victims';

function* maskFaults(id: string, mask: Mask): Generator<InputFault> {
  for (const [i, { fromMHz, toMHz, dbPerOctave, refMHz }] of mask.entries()) {
    const fault = (field: string, reason: Message): InputFault => ({
      path: `masks.${id}[${i}].${field}`,
      ...reason,
    });
    const previousEndMHz = i === 0 ? 0 : mask[i - 1]!.toMHz;
    if (previousEndMHz !== null && toHz(fromMHz) > toHz(previousEndMHz)) {
      yield fault('fromMHz', FAULTS['mask-gap']({ fromMHz: previousEndMHz, toMHz: fromMHz }));
    } else if (previousEndMHz !== null && toHz(fromMHz) < toHz(previousEndMHz)) {
      yield fault('fromMHz', FAULTS['mask-overlap']({ fromMHz, toMHz: previousEndMHz }));
    }
    const isLast = i === mask.length - 1;
    if (toMHz === null && !isLast) yield fault('toMHz', FAULTS['mask-open-early']());
    if (toMHz !== null && isLast) yield fault('toMHz', FAULTS['mask-not-open']({ toMHz }));
    if (toMHz !== null && toHz(toMHz) <= toHz(fromMHz)) {
      yield fault('toMHz', FAULTS['mask-segment-empty']({ fromMHz }));
    }
    if (dbPerOctave !== undefined && toHz(fromMHz) === 0) {
      yield fault('dbPerOctave', FAULTS['octave-from-zero']());
    } else if (dbPerOctave !== undefined && refMHz !== undefined && toHz(refMHz) === 0) {
      yield fault('refMHz', FAULTS['octave-about-zero']());
    }
  }
}

function* profileFaults({ profiles, masks }: Catalogue): Generator<InputFault> {
  const seen = new Map<string, number>();
  for (const [i, profile] of profiles.entries()) {
    // Plant files name profiles in any case, so ids that differ only in case would be confused.
    const first = seen.get(profile.id.toLowerCase());
    if (first === undefined) seen.set(profile.id.toLowerCase(), i);
    else yield { path: `profiles[${i}].id`, ...FAULTS['repeated-profile-id']({ id: profile.id, first }) };

    for (const field of ['downstreamMask', 'upstreamMask'] as const) {
      if (!Object.hasOwn(masks, profile[field])) {
        yield { path: `profiles[${i}].${field}`, ...FAULTS['unknown-mask']({ mask: profile[field] }) };
      }
    }
    const { minM = 0, maxM = null } = profile.declaredLimits ?? {};
    if (maxM !== null && maxM < minM) {
      yield { path: `profiles[${i}].declaredLimits.maxM`, ...FAULTS['limits-reversed']({ minM }) };
    }
  }
}

function* criteriaFaults({ lengthsM, minKbps }: Criteria): Generator<InputFault> {
  for (const [i, lengthM] of lengthsM.entries()) {
    if (i > 0 && lengthM <= lengthsM[i - 1]!) {
      yield { path: `criteria.lengthsM[${i}]`, ...FAULTS['lengths-not-rising']({ lengthM }) };
    }
  }
  for (const victim of VICTIM_IDS) {
    for (const direction of DIRECTIONS) {
      const count = minKbps[victim][direction].length;
      if (count !== lengthsM.length) {
        yield {
          path: `criteria.minKbps.${victim}.${direction}`,
          ...FAULTS['criteria-count']({ rates: count, lengths: lengthsM.length }),
        };
      }
    }
  }
}

/** Checks everything about a catalogue but its physics. Throws `InvalidInputError`. */
export function parseCatalogue(input: unknown): Catalogue {
  const catalogue = parseInput(catalogueSchema, input);
  const faults = [
    ...profileFaults(catalogue),
    ...Object.entries(catalogue.masks).flatMap(([id, mask]) => [...maskFaults(id, mask)]),
    ...criteriaFaults(catalogue.criteria),
  ];
  if (faults.length > 0) throw new InvalidInputError(faults);
  return catalogue;
}

/** The seven published profiles. Each call returns a copy that the caller may edit. */
export const defaultCatalogue = (): Catalogue => parseCatalogue(defaultCatalogueFile);

const PUBLISHED_IDS = new Set(defaultCatalogueFile.profiles.map(({ id }) => id));

/** For each profile, whether it is a representative: as marked, or by its id where none is marked either way. */
export function representativesOf({ profiles }: Pick<Catalogue, 'profiles'>): boolean[] {
  const isMarked = profiles.some(({ representative }) => representative !== undefined);
  return profiles.map(({ id, representative }) =>
    isMarked ? representative === true : PUBLISHED_IDS.has(id),
  );
}

export const masksOf = ({ masks }: Catalogue, profile: Profile): ByDirection<Mask> =>
  byDirection((direction) => masks[profile[`${direction}Mask`]]!);

/** Throws `InvalidInputError` for an id that no profile has. */
export function profileIn({ profiles }: Catalogue, profileId: string): Profile {
  const profile = profiles.find(({ id }) => id === profileId);
  if (profile) return profile;
  throw InvalidInputError.at('profile', FAULTS['not-in-catalogue']({ profile: profileId }));
}
