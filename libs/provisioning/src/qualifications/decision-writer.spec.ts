import fc from 'fast-check';
import { eligibilityFields, ELIGIBILITY_COUNT, Rulebook } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { DecisionWriter } from './decision-writer';

it('writes exactly what the rulebook decides, whatever it has written before', () => {
  const catalogue = defaultCatalogue();
  Object.assign(catalogue.profiles[2], { class: 'C', accommodationRestricted: true });
  const rulebook = new Rulebook(compileCatalogue(catalogue), 1);
  const writer = new DecisionWriter(rulebook);
  const line = fc.record({
    equivalentLengthM: fc.constantFrom(null, 0, 0.1, 749.9, 750, 750.04, 750.05, 750.1, 1250, 2750, 20_000),
    cabinetDistanceM: fc.constantFrom(null, 10, 300),
  });
  fc.assert(
    fc.property(line, fc.nat(ELIGIBILITY_COUNT - 1), (fields, eligibility) => {
      const asked = { ...fields, ...eligibilityFields(eligibility) };
      expect(writer.json(asked)).toBe(JSON.stringify(rulebook.decide(asked)));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
