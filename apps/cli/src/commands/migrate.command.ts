import type { Command } from 'commander';
import { dataDirOption } from '../operations/data-dir-option';
import type { DeploymentFlags } from '../operations/deployment';
import { addCommand, printResult } from '../output';

export function addMigrateCommand(program: Command): void {
  addCommand(program, 'migrate', "Bring the database's schema up to date.", 'migrate')
    .addOption(dataDirOption())
    .option('--json', 'print JSON')
    .action(async (options: DeploymentFlags & { json?: boolean }) => {
      const { readDeployment, withDatabase } = await import('../operations/deployment.js');
      const { reachEmbedded } = await import('#platform/embedded/running-database');
      const { migrate } = await import('#platform/database/migrate');
      const applied = await withDatabase(
        readDeployment(options),
        (dataDir) => reachEmbedded(dataDir, { create: true }),
        migrate,
      );
      printResult({ applied }, options, () =>
        applied.length > 0
          ? applied.map((name) => `Applied ${name}`).join('\n')
          : 'The schema is up to date.',
      );
    });
}
