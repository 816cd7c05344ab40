import { type InputFault, InvalidInputError, parseInput } from '#messages';
import { type Catalogue, catalogueSchema, type Criteria, type Mask, type Profile } from './catalogue.schema';
import defaultCatalogueFile from './default-catalogue.json';
import { toHz } from './mask';
import { type ByDirection, byDirection, DIRECTIONS, VICTIM_IDS } from './victims';

function* maskFaults(id: string, mask: Mask): Generator<InputFault> {
  for (const [i, { fromMHz, toMHz, dbPerOctave, refMHz }] of mask.entries()) {
    const fault = (field: string, message: string): InputFault => ({
      path: `masks.${id}[${i}].${field}`,
      message,
    });
    const previousEndMHz = i === 0 ? 0 : mask[i - 1]!.toMHz;
    if (previousEndMHz !== null && toHz(fromMHz) > toHz(previousEndMHz)) {
      yield fault('fromMHz', `gap in the mask from ${previousEndMHz} to ${fromMHz} MHz`);
    } else if (previousEndMHz !== null && toHz(fromMHz) < toHz(previousEndMHz)) {
      yield fault(
        'fromMHz',
        `overlap: the segment before ends at ${previousEndMHz} MHz, after ${fromMHz} MHz`,
      );
    }
    const isLast = i === mask.length - 1;
    if (toMHz === null && !isLast) yield fault('toMHz', 'overlap: only the last segment may be open-ended');
    if (toMHz !== null && isLast)
      yield fault('toMHz', `gap above ${toMHz} MHz: the last segment ends in null`);
    if (toMHz !== null && toHz(toMHz) <= toHz(fromMHz)) {
      yield fault('toMHz', `must be above fromMHz, ${fromMHz}`);
    }
    if (dbPerOctave !== undefined && toHz(fromMHz) === 0) {
      yield fault('dbPerOctave', 'a slope per octave cannot start at 0 MHz');
    } else if (dbPerOctave !== undefined && refMHz !== undefined && toHz(refMHz) === 0) {
      yield fault('refMHz', 'a slope per octave cannot refer to 0 MHz');
    }
  }
}

function* profileFaults({ profiles, masks }: Catalogue): Generator<InputFault> {
  const seen = new Map<string, number>();
  for (const [i, profile] of profiles.entries()) {
    // Plant files name profiles in any case, so ids that differ only in case would be confused.
    const first = seen.get(profile.id.toLowerCase());
    if (first === undefined) seen.set(profile.id.toLowerCase(), i);
    else yield { path: `profiles[${i}].id`, message: `"${profile.id}" repeats the id of profiles[${first}]` };

    for (const field of ['downstreamMask', 'upstreamMask'] as const) {
      if (!Object.hasOwn(masks, profile[field])) {
        yield { path: `profiles[${i}].${field}`, message: `unknown mask "${profile[field]}"` };
      }
    }
    const { minM = 0, maxM = null } = profile.declaredLimits ?? {};
    if (maxM !== null && maxM < minM) {
      yield { path: `profiles[${i}].declaredLimits.maxM`, message: `must not be below minM, ${minM}` };
    }
  }
}

function* criteriaFaults({ lengthsM, minKbps }: Criteria): Generator<InputFault> {
  for (const [i, lengthM] of lengthsM.entries()) {
    if (i > 0 && lengthM <= lengthsM[i - 1]!) {
      yield { path: `criteria.lengthsM[${i}]`, message: `lengths must rise; ${lengthM} m does not` };
    }
  }
  for (const victim of VICTIM_IDS) {
    for (const direction of DIRECTIONS) {
      const count = minKbps[victim][direction].length;
      if (count !== lengthsM.length) {
        yield {
          path: `criteria.minKbps.${victim}.${direction}`,
          message: `has ${count} rates for ${lengthsM.length} lengths`,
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

export const masksOf = ({ masks }: Catalogue, profile: Profile): ByDirection<Mask> =>
  byDirection((direction) => masks[profile[`${direction}Mask`]]!);

/** Throws `InvalidInputError` for an id that no profile has. */
export function profileIn({ profiles }: Catalogue, profileId: string): Profile {
  const profile = profiles.find(({ id }) => id === profileId);
  if (profile) return profile;
  throw InvalidInputError.at('profile', `${JSON.stringify(profileId)} is not in the catalogue`);
}
