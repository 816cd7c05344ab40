import type { Command } from 'commander';
import { blob } from 'node:stream/consumers';
import { dataOf, fileBody, type FttrClient, type Schemas } from '#client';
import { VERDICTS } from '#rules';
import { type CompiledCatalogue, diffCatalogues } from '#spectrum';
import { describeDiff } from '../diff-report';
import { readInputFile } from '../input-file';
import { addCommand, formatTable, printResult } from '../output';
import { describeAudit, followAudit } from '../remote/audit-report';
import { withServer } from '../remote/connection';
import { printWarnings } from '../warnings';

interface Flags {
  json?: boolean;
}

async function readImpact(client: FttrClient, version: string): Promise<Schemas['Impact']> {
  const impact = await dataOf(
    client.GET('/v1/catalogues/{version}/impact', { params: { path: { version } } }),
  );
  printWarnings(impact.warnings);
  return impact;
}

const describeImpact = ({ version, activeVersion, activeCounts, counts }: Schemas['Impact']): string =>
  formatTable(
    ['Verdict', `Now, under ${activeVersion}`, `Under ${version!}`],
    VERDICTS.map((verdict) => [verdict, activeCounts[verdict], counts[verdict]]),
  );

async function readVersion(client: FttrClient, ref: string): Promise<CompiledCatalogue> {
  const { catalogue, version } = await dataOf(
    client.GET('/v1/catalogues/{version}', { params: { path: { version: ref } } }),
  );
  const params = { path: { version: String(version) } };
  return {
    catalogue,
    report: await dataOf(client.GET('/v1/catalogues/{version}/compatibility', { params })),
  };
}

async function push(client: FttrClient, path: string, flags: Flags): Promise<void> {
  const stored = await dataOf(client.POST('/v1/catalogues', fileBody(await blob(readInputFile(path)))));
  const impact = await readImpact(client, String(stored.version));
  const diff = diffCatalogues(
    await readVersion(client, String(impact.activeVersion)),
    await readVersion(client, String(stored.version)),
  );
  printResult({ ...stored, impact, diff }, flags, ({ version }) =>
    [
      `Stored as version ${version}; "fttr catalogue activate ${version}" puts it in force.`,
      describeDiff(diff, `version ${impact.activeVersion}`, `version ${version}`),
      describeImpact(impact),
    ].join('\n'),
  );
}

/** Anything else is a file; `./2` is the file named 2. */
const isVersion = (source: string): boolean => /^(active|\d+)$/.test(source);

async function compare(from: string, to: string, flags: Flags, client?: FttrClient): Promise<void> {
  const { compileFile } = await import('../catalogue-file.js');
  const read = (source: string): Promise<CompiledCatalogue> =>
    isVersion(source) ? readVersion(client!, source) : compileFile(source);
  const nameOf = (source: string): string =>
    source === 'active' ? 'the active version' : isVersion(source) ? `version ${source}` : source;
  const [before, after] = [await read(from), await read(to)];
  printResult(diffCatalogues(before, after), flags, (found) => describeDiff(found, nameOf(from), nameOf(to)));
  printWarnings(after.report.warnings);
}

async function list(client: FttrClient, flags: Flags): Promise<void> {
  const items: Schemas['CatalogueVersion'][] = [];
  let cursor: string | undefined;
  do {
    const page = await dataOf(client.GET('/v1/catalogues', { params: { query: { cursor } } }));
    items.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  printResult({ items }, flags, () =>
    formatTable(
      ['Version', 'Active', 'Name', 'Warnings', 'Stored', 'By'],
      items.map((each) => [
        each.version,
        each.active ? 'active' : '',
        each.name,
        each.warnings.length,
        each.createdAt,
        each.createdBy,
      ]),
    ),
  );
}

async function activate(client: FttrClient, version: string, flags: Flags): Promise<void> {
  const activation = await dataOf(
    client.POST('/v1/catalogues/{version}/activate', { params: { path: { version } } }),
  );
  console.error(`Version ${activation.version} is active.`);
  const audit = await followAudit(client, activation.auditId);
  printResult({ ...activation, audit }, flags, () => describeAudit(audit));
}

export function addCatalogueCommand(program: Command): Command {
  const catalogue = addCommand(program, 'catalogue', "Manages the server's catalogues.", 'catalogue list');
  const add = (usage: string, description: string, example: string): Command =>
    addCommand(catalogue, usage, description, `catalogue ${example}`).option('--json', 'print JSON');

  add(
    'push <file>',
    'Stores a new, inactive version and shows what it changes and its impact.',
    'push masks.json',
  ).action((path: string, flags: Flags) => withServer((client) => push(client, path, flags)));
  add(
    'diff <from> <to>',
    'Says what changes between two catalogues: each a version, "active" or a file. Files need no server.',
    'diff active masks.json',
  ).action((from: string, to: string, flags: Flags) =>
    [from, to].some(isVersion)
      ? withServer((client) => compare(from, to, flags, client))
      : compare(from, to, flags),
  );
  add('list', 'Lists the versions.', 'list').action((flags: Flags) =>
    withServer((client) => list(client, flags)),
  );
  add('impact <version>', 'Counts the verdicts as if a version were active.', 'impact 2').action(
    (version: string, flags: Flags) =>
      withServer(async (client) => printResult(await readImpact(client, version), flags, describeImpact)),
  );
  add(
    'activate <version>',
    'Puts a version in force, or back in force, and audits the plant.',
    'activate 2',
  ).action((version: string, flags: Flags) => withServer((client) => activate(client, version, flags)));
  return catalogue;
}
