import { Command, InvalidArgumentError, Option } from 'commander';
import { cpus, totalmem } from 'node:os';
import { benchAudit } from './audit.bench';
import { benchChanging } from './changing.bench';
import { benchGrowth } from './growth.bench';
import { benchImport, importPlant } from './import.bench';
import { benchLibrary } from './library.bench';
import { type Figure, formatFigure } from './measure';
import { benchQualification } from './qualification.bench';
import { benchReading } from './reading.bench';
import { type BenchOptions, Rig } from './rig';

const MEMORY_BUDGET_MB = 400;

const BENCHES: Record<string, (rig: Rig) => Promise<Figure[]>> = {
  library: benchLibrary,
  import: benchImport,
  audit: benchAudit,
  reading: benchReading,
  qualification: benchQualification,
  changing: benchChanging,
};

/** `growth` runs only on request: it builds a second plant, ten times the size. */
const ALL_BENCHES = { ...BENCHES, growth: benchGrowth };

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

async function main({ only, ...options }: BenchOptions & { only: string[] }): Promise<void> {
  const runs = options.runs === 1 ? 'one run' : `medians of ${options.runs} runs`;
  console.log(
    `${options.lines.toLocaleString('en')} lines, ${runs}. ${cpus().length} × ${cpus()[0]!.model}, ` +
      `${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}.\n`,
  );
  console.log('| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|');
  const rig = await Rig.start(options);
  try {
    if (!only.includes('import') && only.some((name) => name !== 'library')) await importPlant(rig);
    for (const [name, bench] of Object.entries(ALL_BENCHES).filter(([name]) => only.includes(name))) {
      for (const figure of await bench(rig)) console.log(formatFigure(figure));
      // Autovacuum would do this soon after an import, in the middle of some trial.
      if (name === 'import') await rig.run('VACUUM lines');
    }
    const peakMb = rig.peakMemoryMb();
    if (peakMb === null) return;
    console.log(
      formatFigure({
        work: 'Peak memory of the server with its worker',
        measured: `${Math.round(peakMb)} MB`,
        baseline: `allowed: ${MEMORY_BUDGET_MB} MB`,
        goal: { ratio: peakMb / MEMORY_BUDGET_MB, atMost: 1 },
      }),
    );
  } finally {
    await rig.close();
  }
}

void new Command('npm run bench --')
  .description(
    'Measures each figure beside its baseline, on a database of its own, and prints a Markdown table.',
  )
  .option('--lines <count>', 'the size of the plant', count, 1_000_000)
  .option('--runs <count>', 'how many runs a median is taken of', count, 3)
  .option('--shuffled', 'ids in no order', false)
  .addOption(new Option('--only <names...>').choices(Object.keys(ALL_BENCHES)).default(Object.keys(BENCHES)))
  .hook('preAction', (command) => {
    const { only } = command.opts<{ only: string[] }>();
    if (only.includes('growth') && only.length > 1) {
      command.error('error: growth runs alone, since it needs a plant that nothing has changed');
    }
  })
  .action(main)
  .parseAsync();
