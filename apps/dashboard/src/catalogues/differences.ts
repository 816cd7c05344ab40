import type { Catalogue } from '#spectrum';

export interface Difference {
  path: string;
  /** Undefined on the side that does not have it. */
  from: unknown;
  to: unknown;
}

const isBranch = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function* between(path: string, from: unknown, to: unknown): Generator<Difference> {
  if (!isBranch(from) || !isBranch(to)) {
    if (from !== to) yield { path, from, to };
    return;
  }
  const [before, after] = [new Map(Object.entries(from)), new Map(Object.entries(to))];
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    yield* between(
      Array.isArray(from) ? `${path}[${key}]` : `${path}${path && '.'}${key}`,
      before.get(key),
      after.get(key),
    );
  }
}

/** Profiles are matched by id, so that one added at the top does not seem to change all the others. */
function comparable({ profiles, ...rest }: Catalogue, other: Catalogue): unknown {
  const shared = profiles.filter(({ id }) => other.profiles.some((profile) => profile.id === id));
  return {
    ...rest,
    profiles: Object.fromEntries(profiles.map((profile) => [profile.id, profile])),
    // The order breaks ties in selection.
    profileOrder: shared.map(({ id }) => id).join(', '),
  };
}

export const differences = (from: Catalogue, to: Catalogue): Difference[] => [
  ...between('', comparable(from, to), comparable(to, from)),
];
