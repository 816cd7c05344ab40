import type { Command } from 'commander';
import { dataDirOption } from '../operations/data-dir-option';
import type { DeploymentFlags } from '../operations/deployment';
import { addCommand } from '../output';

export function addWorkerCommand(program: Command): void {
  addCommand(program, 'worker', 'Run audits and imports, on DATABASE_URL or beside a server.', 'worker')
    .option('--port <number>', 'serve /healthz, /readyz and /metrics here, without a token')
    .option('--host <address>', 'where to listen for that (or FTTR_HOST; default: 127.0.0.1)')
    .addOption(dataDirOption())
    .action(async (flags: DeploymentFlags) => {
      const { work } = await import('../operations/work.js');
      await work(flags);
    });
}
