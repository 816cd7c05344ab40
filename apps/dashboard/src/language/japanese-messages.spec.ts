import { Rulebook } from '#rules';
import { type Catalogue, compileCatalogue, defaultCatalogue } from '#spectrum';
import { inJapanese } from './japanese-messages';

function edited(edit: (catalogue: Catalogue) => unknown): Catalogue {
  const catalogue = defaultCatalogue();
  edit(catalogue);
  return catalogue;
}

const numbersIn = (text: string) =>
  text
    .replace(/\(\S+\)/, '')
    .match(/\d+(\.\d+)?/g)
    ?.sort();

/** These fail when a library rewords a sentence, which would otherwise quietly turn English. */
function expectJapanese(messages: string[]): void {
  for (const message of messages) {
    expect(inJapanese(message)).toMatch(/[ぁ-ん]/);
    expect(inJapanese(message)).not.toMatch(/[a-z]{2,} [a-z]{2,}|stream\b/);
  }
}

describe("the server's sentences in Japanese", () => {
  const troubled = compileCatalogue(
    edited(({ profiles, masks }) => {
      profiles[0].accommodationRestricted = true;
      profiles[1].declaredLimits = { minM: 100, maxM: 600 };
      profiles[2].class = 'A';
      profiles[3].declaredLimits = { minM: 4000, maxM: null };
      for (const segment of masks['shaped-m2-1500']) if (segment.band === 'DS1') segment.dbmPerHz += 4;
    }),
  );

  it('gives every kind of rejection and warning, with the same figures', () => {
    const rulebook = new Rulebook(troubled);
    const rejections = [null, 50, 700, 3000].flatMap(
      (equivalentLengthM) => rulebook.decide({ equivalentLengthM }).rejected,
    );
    const { warnings } = troubled.report;
    expect(new Set([...rejections, ...warnings].map(({ code }) => code)).size).toBe(6 + 3);
    const messages = [...rejections, ...warnings].map(({ message }) => message);
    expectJapanese(messages);
    for (const message of messages) expect(numbersIn(inJapanese(message))).toEqual(numbersIn(message));
  });

  it.each<[string, (catalogue: any) => unknown]>([
    ['a gap', ({ masks }) => masks['m2-upstream'].splice(1, 1)],
    ['an overlap', ({ masks }) => (masks['m2-upstream'][1].toMHz = 0.1)],
    ['text for a number', ({ masks }) => (masks['m2-upstream'][1].dbmPerHz = 'x')],
    ['a missing level', ({ masks }) => delete masks['m2-upstream'][1].dbmPerHz],
    ['too much power', ({ profiles }) => (profiles[0].maxTotalPowerDbm = 1)],
  ])('names %s in a draft', (_fault, edit) => {
    expect.hasAssertions();
    try {
      compileCatalogue(edited(edit));
    } catch ({ faults }) {
      expectJapanese(faults.map(({ message }) => message));
    }
  });

  it("leaves users' words, and sentences that it does not know, as they are", () => {
    expect(inJapanese('There is no line "upstream $1"')).toBe('回線「upstream $1」はありません');
    expect(inJapanese('Something new')).toBe('Something new');
  });
});
