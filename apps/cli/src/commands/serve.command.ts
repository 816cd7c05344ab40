import type { Command } from 'commander';
import { dataDirOption } from '../operations/data-dir-option';
import type { DeploymentFlags } from '../operations/deployment';
import { addCommand } from '../output';

export function addServeCommand(program: Command): void {
  addCommand(program, 'serve', 'Serve the API and the dashboard.', 'serve --port 8080')
    .option('--host <address>', 'where to listen (or FTTR_HOST; default: 127.0.0.1)')
    .option('--port <number>', '0 takes any free port (or FTTR_PORT; default: 3000)')
    .addOption(dataDirOption())
    .option('--no-worker', 'leave audits and imports to "fttr worker"')
    .action(async (options: DeploymentFlags & { worker: boolean }) => {
      const { serve } = await import('../operations/serve.js');
      await serve(options);
    });
}
