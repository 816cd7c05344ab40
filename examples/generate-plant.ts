import { Command, InvalidArgumentError } from 'commander';
import { pipeline } from 'node:stream/promises';
import { samplePlantCsv, type SamplePlantOptions } from '#plant-files';

const numberUpTo =
  (max: number, isWhole: boolean) =>
  (text: string): number => {
    const value = Number(text.replace(/[_,](?=\d{3})/g, ''));
    if (text.trim() !== '' && value >= 0 && value <= max && (!isWhole || Number.isInteger(value)))
      return value;
    throw new InvalidArgumentError(`It must be a ${isWhole ? 'whole ' : ''}number from 0 to ${max}.`);
  };

void new Command('node dist/examples/generate-plant.js')
  .description('Prints an invented plant as CSV. With no arguments, it prints examples/plant.csv.')
  .argument('[lines]', 'how many lines', numberUpTo(1e9, true), 4000)
  .option('--seed <n>', 'another seed gives another plant (default: 1)', numberUpTo(2 ** 32 - 1, true))
  .option('--finding-share <share>', 'the share of findings (default: 0.05)', numberUpTo(1, false))
  .option('--shuffled', 'ids in no order')
  .action(async (lines: number, options: Omit<SamplePlantOptions, 'lines'>) => {
    try {
      await pipeline(samplePlantCsv({ lines, ...options }), process.stdout);
    } catch (error) {
      // `| head` closes the pipe early; that is not a failure.
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
    }
  })
  .parseAsync();
