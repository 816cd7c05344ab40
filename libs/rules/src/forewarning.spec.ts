import { type Catalogue, compileCatalogue, defaultCatalogue } from '#spectrum';
import { ForewarningRulebook } from './forewarning';
import { Rulebook } from './rulebook';

const [MONDAY, TUESDAY] = ['2030-04-01T00:00:00.000Z', '2030-04-02T00:00:00.000Z'];
const today = new Rulebook(compileCatalogue(defaultCatalogue()), 1);

function version(no: number, edit: (catalogue: Catalogue) => void): Rulebook {
  const catalogue = defaultCatalogue();
  edit(catalogue);
  return new Rulebook(compileCatalogue(catalogue), no);
}
const without = (no: number, id: string) =>
  version(no, (catalogue) => (catalogue.profiles = catalogue.profiles.filter((each) => each.id !== id)));

describe('a decision while activations are scheduled', () => {
  const line = { equivalentLengthM: 1900 };
  const usual = today.decide(line);
  const [best, second] = usual.permissible;

  it('is the usual one where nothing will be forbidden', () => {
    const rulebook = new ForewarningRulebook(today, [{ at: MONDAY, rulebook: without(2, 'shaped-m2-500') }]);
    expect(rulebook.decide(line)).toStrictEqual(usual);
    expect(rulebook.decide({ equivalentLengthM: null })).toStrictEqual(
      today.decide({ equivalentLengthM: null }),
    );
  });

  it('selects as usual, and gives the first time at which each profile is forbidden', () => {
    const rulebook = new ForewarningRulebook(today, [
      { at: MONDAY, rulebook: without(2, best) },
      { at: TUESDAY, rulebook: without(3, best) },
    ]);
    expect(rulebook.decide(line)).toEqual({
      ...usual,
      permissibleUntil: MONDAY,
      lasting: second,
      expiring: [
        expect.objectContaining({ profile: best, at: MONDAY, catalogueVersion: 2, code: 'profile-expires' }),
      ],
    });
  });

  it("goes by today's masks, where the name will stay permissible with quieter ones", () => {
    const stricter = version(2, (catalogue) => {
      const [changed, donor] = [best, second].map((id) => catalogue.profiles.find((each) => each.id === id)!);
      Object.assign(changed, { downstreamMask: donor.downstreamMask, declaredLimits: undefined });
      const rates = today.compiled.report.profiles.find(({ id }) => id === second)!.rates;
      catalogue.criteria.minKbps = structuredClone(rates) as never;
    });
    expect(stricter.permissible(line)).toContain(best);
    expect(new ForewarningRulebook(today, [{ at: MONDAY, rulebook: stricter }]).decide(line)).toMatchObject({
      selected: best,
      permissibleUntil: MONDAY,
    });
  });
});
