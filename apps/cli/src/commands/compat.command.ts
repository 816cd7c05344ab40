import type { Command } from 'commander';
import { addCommand, printResult } from '../output';
import { printWarnings } from '../warnings';

async function compat(ids: string[], flags: { catalogue?: string; json?: boolean }): Promise<void> {
  const { profileIn } = await import('#spectrum');
  const { compileFile } = await import('../catalogue-file.js');
  const { compatibilityTables } = await import('../compatibility-tables.js');

  const { catalogue, report } = await compileFile(flags.catalogue);
  const wanted = new Set(ids.map((id) => profileIn(catalogue, id).id));
  const profiles = report.profiles.filter(({ id }) => wanted.size === 0 || wanted.has(id));
  printResult({ ...report, profiles }, flags, () => compatibilityTables(profiles, catalogue.criteria));
  printWarnings(report.warnings);
}

export const addCompatCommand = (program: Command): Command =>
  addCommand(
    program,
    'compat',
    "Compute each profile's victim rates, neighbour rates and length limits from its masks",
    'compat shaped-m2-1000',
  )
    .argument('[profiles...]', 'only these profiles')
    .option('--json', 'print the compatibility report as JSON')
    .action(compat);
