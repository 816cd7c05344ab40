import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { to as copyTo } from 'pg-copy-streams';
import { STATE_COLUMNS } from '#provisioning/lines/line.row';
import { type Figure, medians, timeAgainst, timeMs } from './measure';
import type { Rig } from './rig';

/** What an export reads. Its verdict and selected profile are not stored, so the baseline goes without. */
const COLUMNS = [
  'id',
  ...Object.keys(STATE_COLUMNS).filter((name) => name !== 'length_entry'),
  'coalesce(revision, line_no)',
].join(', ');

const NEWLINE = 0x0a;

/** Reads a CSV to its end, which must come after `rows` rows. */
async function drain(csv: AsyncIterable<Uint8Array>, rows: number): Promise<void> {
  let seen = 0;
  const write = (chunk: Buffer, _encoding: string, done: () => void): void => {
    for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) seen++;
    done();
  };
  await pipeline(csv, new Writable({ write }));
  if (seen !== rows) throw new Error(`${seen} rows arrived, of ${rows}`);
}

export async function benchExport(rig: Rig): Promise<Figure[]> {
  const { lines, runs } = rig.options;
  const ms = await medians(runs, {
    copy: () =>
      timeMs(() =>
        rig.database.transaction(({ client }) =>
          drain(client.query(copyTo(`COPY (SELECT ${COLUMNS} FROM lines) TO STDOUT CSV`)), lines),
        ),
      ),
    export: () => timeMs(async () => drain(await rig.get('/v1/lines.csv'), lines + 1)),
  });
  return [timeAgainst('Export of every line', ms.export, '`COPY … TO` of the same columns', ms.copy, 3)];
}
