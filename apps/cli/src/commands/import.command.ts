import type { Command } from 'commander';
import { createWriteStream } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { dataOf, fileBody, type FttrClient, type Schemas } from '#client';
import { describeError } from '../check-report';
import { readInputFile } from '../input-file';
import { addCommand, EXIT_BAD_INPUT, formatTable, printable, printResult } from '../output';
import { addPlantFileOptions, plantFileOptionsOf } from '../plant-file-options';
import { withServer } from '../remote/connection';
import { follow } from '../remote/progress';

interface ImportFlags {
  dryRun?: boolean;
  skipBadRows?: boolean;
  errors?: string;
  json?: boolean;
}

const describeImport = ({
  id,
  state,
  dryRun,
  created,
  updated,
  unchanged,
  errorCount,
}: Schemas['Import']): string =>
  `${dryRun ? 'Dry run' : 'Import'} ${id}: ${state}${dryRun ? '; nothing was changed' : ''}\n` +
  formatTable(['Created', 'Updated', 'Unchanged', 'Errors'], [[created, updated, unchanged, errorCount]]);

async function upload(client: FttrClient, path: string, flags: ImportFlags): Promise<string> {
  const { dryRun, skipBadRows } = flags;
  const query = { ...plantFileOptionsOf(flags), dryRun, skipBadRows, fileName: basename(path) };
  const chunks = readInputFile(path);
  // Read ahead, so that a missing file is reported as that and not as a broken upload.
  const first = await chunks.next();
  const file = Readable.from(chunks, { objectMode: false });
  if (!first.done) file.unshift(first.value);
  const body = fileBody(Readable.toWeb(file) as ReadableStream);
  return (await dataOf(client.POST('/v1/imports', { params: { query }, ...body }))).id;
}

async function importFile(client: FttrClient, path: string, flags: ImportFlags): Promise<void> {
  if (flags.errors && resolve(flags.errors) === resolve(path))
    throw new Error('--errors would overwrite the file.');
  const params = { path: { id: await upload(client, path, flags) } };
  const job = await follow('Import', () => dataOf(client.GET('/v1/imports/{id}', { params })));

  for (const { message } of job.warnings) console.error(`Warning: ${printable(message)}`);
  for (const error of job.errors) if (error.row > 0) console.error(describeError(error));
  if (job.errorCount > job.errors.length)
    console.error(`${flags.errors ?? '--errors FILE'} lists all the errors.`);
  if (job.failure) console.error(printable(job.failure));
  printResult(job, flags, describeImport);
  if (job.state !== 'completed' || job.errorCount > 0) process.exitCode = EXIT_BAD_INPUT;
  if (flags.errors) {
    const csv = await dataOf(client.GET('/v1/imports/{id}/errors.csv', { params, parseAs: 'stream' }));
    await pipeline(csv!, createWriteStream(flags.errors));
  }
}

export function addImportCommand(program: Command): Command {
  const command = addCommand(
    program,
    'import <file>',
    'Imports a plant file into the server, all or nothing.',
    'import examples/plant.csv --dry-run',
  )
    .option('--dry-run', 'tell what would change, and change nothing')
    .option('--skip-bad-rows', 'import the good rows of a file that has bad ones')
    .option('--errors <file>', 'write every error to this CSV file')
    .option('--json', 'print JSON');
  return addPlantFileOptions(command).action((path: string, flags: ImportFlags) =>
    withServer((client) => importFile(client, path, flags)),
  );
}
