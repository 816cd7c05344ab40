import { Rulebook } from '#rules';
import { compileCatalogue, defaultCatalogue } from '#spectrum';
import { engineRate, LENGTHS_M, zenSelector } from './engines';
import { type Figure, medians, rateAgainst, timeAgainst, timeMs } from './measure';

const PASSES = 200;

export const defaultRulebook = (): Rulebook => new Rulebook(compileCatalogue(defaultCatalogue()));

export async function benchLibrary(): Promise<Figure[]> {
  const rulebook = defaultRulebook();
  const zen = zenSelector(rulebook);
  const lines = LENGTHS_M.map((equivalentLengthM) => ({ equivalentLengthM }));
  const catalogue = defaultCatalogue();

  const result = await medians(7, {
    zen: () => engineRate(zen, rulebook),
    select: async () => {
      let served = 0;
      const ms = await timeMs(() => {
        for (let pass = 0; pass < PASSES; pass++)
          for (const line of lines) if (rulebook.select(line)) served++;
      });
      return (served / ms) * 1000;
    },
    compileMs: () => timeMs(() => compileCatalogue(catalogue)),
  });
  return [
    rateAgainst('Selection in the library', result.select, 'GoRules ZEN', result.zen, 100),
    timeAgainst('Compiling the default catalogue, warm', result.compileMs, 'Allowed', 100, 1),
  ];
}
