import { type Command, Option } from 'commander';
import type { DeploymentFlags } from '../operations/deployment';
import { watchForTermination } from '../operations/termination';
import { addCommand, formatTable, printResult } from '../output';

export function addDatabaseCommands(program: Command): void {
  const database = addCommand(
    program,
    'database',
    "Install the embedded database's PostgreSQL, or move its data to your own.",
    'database install',
  );

  addCommand(database, 'install', "Put conda-forge's PostgreSQL in the cache.", 'database install')
    .option('--force', 'get the newest, even if there is a build already')
    .option('--json', 'print JSON')
    .action(async (options: { force?: boolean; json?: boolean }) => {
      const { installBuild } = await import('#platform/embedded/install');
      const { describeBuild } = await import('#platform/embedded/build');
      printResult(await installBuild({ force: options.force, say: console.error }), options, describeBuild);
    });

  addCommand(
    database,
    'move',
    'Copy the embedded database into the empty one at DATABASE_URL, with the server stopped.',
    'database move',
  )
    .addOption(new Option('--data-dir <folder>', "the embedded database's folder (or FTTR_DATA_DIR)"))
    .option('--json', 'print JSON')
    .action(async (options: DeploymentFlags & { json?: boolean }) => {
      const { readDeployment } = await import('../operations/deployment.js');
      const { moveDatabase } = await import('../operations/move.js');
      const deployment = readDeployment(options);
      const tables = await moveDatabase(deployment, {
        signal: watchForTermination(),
        onTable: process.stderr.isTTY ? (name) => console.error(`Copying ${name}…`) : undefined,
      });
      printResult({ tables }, options, () =>
        [
          formatTable(
            ['Table', 'Rows here', 'Rows there'],
            tables.map(({ table, sourceRows, targetRows }) => [table, sourceRows, targetRows]),
          ),
          'Every table has as many rows on both sides. From now on, start fttr with this DATABASE_URL.',
          `${deployment.dataDir} still has its data; delete it when you no longer need it.`,
        ].join('\n'),
      );
    });
}
