import fc from 'fast-check';
import { compileCatalogue, defaultCatalogue, PROFILE_CLASSES } from '#spectrum';
import {
  BandTable,
  eligibilityFields,
  eligibilityOf,
  Rulebook,
  verdictOf,
  VERDICTS,
  verdictTableOf,
} from '.';

/** The rule as the manual states it, sharing no code with the library. */
function plainRule(profiles, lengthM, { allowedClasses, isolatedQuad }) {
  const left = profiles.filter(
    (profile) =>
      allowedClasses.includes(profile.class) &&
      (isolatedQuad || !profile.accommodationRestricted) &&
      profile.limits.some(({ minM, maxM }) => lengthM >= minM && (maxM === null || lengthM <= maxM)),
  );
  const ranked = [];
  while (left.length > 0) {
    const beats = (a, b) => (a.priority === b.priority ? a.ownKbps > b.ownKbps : a.priority > b.priority);
    const best = left.findIndex((profile) => !left.some((other) => beats(other, profile)));
    ranked.push(left.splice(best, 1)[0].id);
  }
  return ranked;
}

// Crowded into a few values, so that limits often touch, coincide or shrink to a point.
const decimetres = fc.oneof(
  fc.integer({ min: 0, max: 3 }),
  fc.integer({ min: 7499, max: 7502 }),
  fc.integer({ min: 199_998, max: 200_000 }),
  fc.integer({ min: 0, max: 60_000 }),
);
const range = fc
  .tuple(decimetres, fc.option(decimetres))
  .map(([a, b]) =>
    b === null ? { minM: a / 10, maxM: null } : { minM: Math.min(a, b) / 10, maxM: Math.max(a, b) / 10 },
  );
const policy = {
  class: fc.constantFrom(...PROFILE_CLASSES),
  accommodationRestricted: fc.boolean(),
  priority: fc.constantFrom(-1, 0, 0, 0.5),
};
const line = fc.record({ allowedClasses: fc.subarray([...PROFILE_CLASSES]), isolatedQuad: fc.boolean() });

/** Every limit, the lengths just beside it, and both ends of the scale. */
const lengthsAround = (profiles, anyDm) =>
  [
    0,
    200_000,
    anyDm,
    ...profiles.flatMap(({ limits }) => limits.flatMap(({ minM, maxM }) => [minM * 10, (maxM ?? 0) * 10])),
  ]
    .flatMap((dm) => [-1, 0, 1].map((step) => Math.round(dm) + step))
    .filter((dm) => dm >= 0 && dm <= 200_000);

const rules = fc
  .array(
    fc.record({
      ...policy,
      ownKbps: fc.constantFrom(0, 32, 64),
      limits: fc.array(range, { maxLength: 3 }),
    }),
  )
  .map((profiles) => profiles.map((profile, i) => ({ ...profile, id: `p${i}` })));

describe('the band table', () => {
  it('agrees with the plain rule under any limits, at their ends too', () => {
    fc.assert(
      fc.property(rules, line, decimetres, (profiles, fields, anyDm) => {
        const table = new BandTable(profiles);
        const lengthsDm = lengthsAround(profiles, anyDm);
        expect(lengthsDm.map((dm) => table.permissible(dm, eligibilityOf(fields)))).toEqual(
          lengthsDm.map((dm) => plainRule(profiles, dm / 10, fields)),
        );
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  it('agrees with it under catalogues compiled from masks, and every other profile gets a reason', () => {
    const base = defaultCatalogue();
    const profile = fc
      .tuple(
        fc.constantFrom(...base.profiles),
        fc.record({ ...policy, declaredLimits: fc.option(range, { nil: undefined, freq: 2 }) }),
      )
      .map(([published, edits]) => ({ ...published, ...edits }));
    const barredLengths = fc.subarray(base.criteria.lengthsM, { maxLength: 4 });
    fc.assert(
      fc.property(
        fc.array(profile, { minLength: 1, maxLength: 4 }),
        barredLengths,
        fc.array(line, { minLength: 4, maxLength: 4 }),
        decimetres,
        (chosen, barred, lines, anyDm) => {
          const input = {
            ...defaultCatalogue(),
            profiles: chosen.map((each, i) => ({ ...each, id: `p${i}` })),
          };
          input.criteria.minKbps['tcm-isdn'].upstream = base.criteria.lengthsM.map((m) =>
            barred.includes(m) ? 145 : 0,
          );
          const compiled = compileCatalogue(input);
          const rulebook = new Rulebook(compiled);
          const profiles = compiled.report.profiles.map(({ limits, ownKbps }, i) => ({
            ...input.profiles[i],
            limits,
            ownKbps: ownKbps.downstream,
          }));
          for (const fields of lines) {
            for (const dm of lengthsAround(profiles, anyDm)) {
              const { permissible, rejected } = rulebook.decide({ ...fields, equivalentLengthM: dm / 10 });
              expect(permissible).toEqual(plainRule(profiles, dm / 10, fields));
              expect(rejected.map((each) => each.profile)).toEqual(
                profiles.map(({ id }) => id).filter((id) => !permissible.includes(id)),
              );
            }
          }
        },
      ),
      { seed: 2, numRuns: 20 },
    );
  });
});

describe('the verdict table', () => {
  it('gives the verdict and selection of the plain rule for any length and assignment', () => {
    fc.assert(
      fc.property(rules, line, decimetres, (profiles, fields, anyDm) => {
        const { startsDm, firstRows, assignments, columns, verdicts, selected } = verdictTableOf(
          new BandTable(profiles),
        );
        const tried = [null, 'withdrawn', ...profiles.map(({ id }) => id)];
        for (const dm of [null, ...lengthsAround(profiles, anyDm)]) {
          const row =
            firstRows[eligibilityOf(fields)] +
            (dm === null ? 0 : startsDm.filter((start) => start <= dm).length);
          const permissible = dm === null ? null : plainRule(profiles, dm / 10, fields);
          expect([
            assignments[selected[row]],
            ...tried.map((id) => VERDICTS[verdicts[row * columns + 1 + assignments.indexOf(id)]]),
          ]).toEqual([permissible?.[0] ?? null, ...tried.map((id) => verdictOf(permissible, id))]);
        }
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});

describe('eligibility', () => {
  it('keeps its stored bits', () => {
    expect(eligibilityOf({})).toBe(8);
    expect(eligibilityOf({ allowedClasses: ['A', 'C'], isolatedQuad: true })).toBe(21);
    expect(eligibilityFields(18)).toEqual({ allowedClasses: ['B'], isolatedQuad: true });
  });
});
