import type { Command } from 'commander';
import { addCommand, printResult } from '../output';

async function compat(ids: string[], flags: { catalogue?: string; json?: boolean }): Promise<void> {
  const { profileIn } = await import('#spectrum');
  const { loadCatalogue } = await import('../catalogue-file.js');
  const { compatibilityTables } = await import('../compatibility-tables.js');

  const { catalogue, report } = await loadCatalogue(flags.catalogue);
  const wanted = new Set(ids.map((id) => profileIn(catalogue, id).id));
  const profiles = report.profiles.filter(({ id }) => wanted.size === 0 || wanted.has(id));
  printResult({ ...report, profiles }, flags, () => compatibilityTables(profiles, catalogue.criteria));
  for (const { message } of report.warnings) console.error(`Warning: ${message}`);
}

export const addCompatCommand = (program: Command): Command =>
  addCommand(
    program,
    'compat',
    "Compute each profile's victim rates and length limits from its masks",
    'compat shaped-m2-1000',
  )
    .argument('[profiles...]', 'only these profiles')
    .option('--json', 'print the compatibility report as JSON')
    .action(compat);
