import type { Command } from 'commander';
import type { Token } from '#access/token.schema';
import { dataDirOption } from '../operations/data-dir-option';
import type { DeploymentFlags } from '../operations/deployment';
import type { Tokens } from '../operations/tokens';
import { addCommand, formatTable, printable, printResult } from '../output';

type Options = DeploymentFlags & { json?: boolean };

type CreateOptions = Options & { name?: string; role: string; expires?: string };

const HOURS_PER_UNIT = { h: 1, d: 24 };

/** A span such as 90d becomes a time. Anything else is left for the schema to judge. */
function expiryTime(text: string): string {
  const span = /^(\d{1,5})([hd])$/.exec(text);
  if (!span) return /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00:00Z` : text;
  return new Date(
    Date.now() + Number(span[1]) * HOURS_PER_UNIT[span[2] as 'h' | 'd'] * 3_600_000,
  ).toISOString();
}

function stateOf({ revokedAt, expiresAt }: Token): string {
  if (revokedAt) return 'revoked';
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'valid';
}

async function withTokens(flags: DeploymentFlags, work: (tokens: Tokens) => Promise<void>): Promise<void> {
  if (process.env.FTTR_URL && process.env.FTTR_TOKEN && flags.dataDir === undefined) {
    const { withServerTokens } = await import('../remote/tokens.js');
    await withServerTokens(work);
  } else {
    const { withStoredTokens } = await import('../operations/tokens.js');
    await withStoredTokens(flags, work);
  }
}

async function create(name: string | undefined, options: CreateOptions): Promise<void> {
  const { parseInput } = await import('#messages');
  const { tokenRequestSchema } = await import('#access/token.schema');
  const { role, expires: expiresAt } = options;
  const request = parseInput(tokenRequestSchema, { name: name ?? options.name ?? role, role, expiresAt });
  await withTokens(options, async (tokens) => {
    const made = await tokens.create(request);
    console.error(
      `Made the ${made.role} token "${printable(made.name)}", id ${made.id}. It is shown this once.`,
    );
    printResult(made, options, ({ token }) => token);
  });
}

function list(options: Options): Promise<void> {
  return withTokens(options, async (tokens) => {
    const { allPages, MAX_PAGE_SIZE } = await import('#platform/page');
    const all: Token[] = [];
    for await (const page of allPages(({ cursor }) => tokens.list({ cursor, limit: MAX_PAGE_SIZE })))
      all.push(...page);
    printResult(all, options, () =>
      formatTable(
        ['Id', 'Name', 'Role', 'State', 'Created', 'Expires'],
        all.map((token) => [
          token.id,
          token.name,
          token.role,
          stateOf(token),
          token.createdAt,
          token.expiresAt,
        ]),
      ),
    );
  });
}

function revoke(id: string, options: Options): Promise<void> {
  return withTokens(options, async (tokens) => {
    await tokens.revoke(id);
    printResult({ revoked: id }, options, () => `Revoked ${id}.`);
  });
}

export function addTokenCommands(program: Command): void {
  const group = addCommand(
    program,
    'token',
    'Create, list and revoke API tokens.',
    'token create orders --role operator',
  );
  const add = (usage: string, description: string, example: string): Command =>
    addCommand(group, usage, description, example).addOption(dataDirOption()).option('--json', 'print JSON');

  add(
    'create [name]',
    'Make a token, and print it this once.',
    'token create orders --role operator --expires 90d',
  )
    .option('--name <name>', 'the same as the argument: who holds it, as history will show')
    .option('--role <role>', 'viewer, operator or admin', 'viewer')
    .option('--expires <when>', 'a span (12h, 90d), a date or an ISO 8601 time; default: never', expiryTime)
    .action(create);
  add('list', 'List the tokens, without their secrets.', 'token list').action(list);
  add('revoke <id>', 'Revoke a token, by the id that "token list" shows.', 'token revoke ID').action(revoke);
}
