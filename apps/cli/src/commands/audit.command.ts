import type { Command } from 'commander';
import { dataOf } from '#client';
import { addCommand, printResult } from '../output';
import { describeAudit, followAudit } from '../remote/audit-report';
import { withServer } from '../remote/connection';

interface AuditFlags {
  exchange?: string;
  failOnViolation?: boolean;
  json?: boolean;
}

export function addAuditCommand(program: Command): Command {
  return addCommand(
    program,
    'audit',
    "Audits the server's plant under the active catalogue.",
    'audit --fail-on-violation',
  )
    .option('--exchange <name>', 'audit one exchange')
    .option('--fail-on-violation', 'exit with 1 if there is a violation')
    .option('--json', 'print JSON')
    .action((flags: AuditFlags) =>
      withServer(async (client) => {
        const { id } = await dataOf(client.POST('/v1/audits', { body: { exchange: flags.exchange } }));
        printResult(await followAudit(client, id, flags.failOnViolation), flags, describeAudit);
      }),
    );
}
