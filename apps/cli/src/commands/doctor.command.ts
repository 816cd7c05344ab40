import type { Command } from 'commander';
import type { Finding } from '../doctor/finding';
import { dataDirOption } from '../operations/data-dir-option';
import type { DeploymentFlags } from '../operations/deployment';
import { addCommand, EXIT_CHECK_FAILED, printable, printResult } from '../output';

const STATUS_WIDTH = 9;
const CHECK_WIDTH = 13;

function linesOf({ status, check, message, remedy }: Finding): string[] {
  const first = status.padEnd(STATUS_WIDTH) + check.padEnd(CHECK_WIDTH) + message;
  return remedy ? [first, `${' '.repeat(STATUS_WIDTH + CHECK_WIDTH)}→ ${remedy}`] : [first];
}

export function addDoctorCommand(program: Command): void {
  addCommand(
    program,
    'doctor',
    'Check PostgreSQL, Redis, the issuer and the clock, and say what to change.',
    'doctor',
  )
    .addOption(dataDirOption())
    .option('--no-worker', 'count connections for a server that is started so')
    .option('--json', 'print JSON')
    .action(async (options: DeploymentFlags & { worker: boolean; json?: boolean }) => {
      const { readDeployment } = await import('../operations/deployment.js');
      const { examine } = await import('../doctor/doctor.js');
      const findings = await examine(readDeployment(options), { api: true, worker: options.worker });
      const isHealthy = findings.every(({ status }) => status !== 'failure');
      printResult({ isHealthy, findings }, options, () =>
        findings.flatMap(linesOf).map(printable).join('\n'),
      );
      if (!isHealthy) process.exitCode = EXIT_CHECK_FAILED;
    });
}
