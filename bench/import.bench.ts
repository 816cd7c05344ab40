import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { sql } from '#platform/database/sql';
import { type Figure, formatMs, medians, timeAgainst, timeMs } from './measure';
import { importPlant, plantFile } from './plant';
import type { Rig } from './rig';

const COLUMNS = 'id, exchange, cabinet, length_dm, loss_db, segments, cabinet_distance_dm, assigned_profile';

/** The imported rows as a CSV that COPY can read, in the order of the plant file. */
async function rowsFile(rig: Rig): Promise<string> {
  const path = join(rig.folder, 'rows.csv');
  const query = `SELECT ${COLUMNS} FROM lines ORDER BY ${rig.options.shuffled ? 'md5(id)' : 'id'}`;
  if (!existsSync(path)) {
    await rig.database.transaction(({ client }) =>
      pipeline(client.query(copyTo(`COPY (${query}) TO STDOUT CSV`)), createWriteStream(path)),
    );
  }
  return path;
}

async function bareCopyMs(rig: Rig, shape: string): Promise<number> {
  const path = await rowsFile(rig);
  await rig.run(`CREATE TABLE bare_lines (${shape})`);
  await rig.settle();
  const ms = await timeMs(() =>
    rig.database.transaction(({ client }) =>
      pipeline(createReadStream(path), client.query(copyFrom(`COPY bare_lines (${COLUMNS}) FROM STDIN CSV`))),
    ),
  );
  await rig.run('DROP TABLE bare_lines');
  return ms;
}

export async function benchImport(rig: Rig): Promise<Figure[]> {
  await plantFile(rig);
  const ms = await medians(rig.options.runs, {
    first: async () => {
      await rig.run('TRUNCATE lines');
      await rig.settle();
      return timeMs(() => importPlant(rig));
    },
    keyOnly: () => bareCopyMs(rig, 'LIKE lines INCLUDING DEFAULTS, PRIMARY KEY (id)'),
    sameTable: () => bareCopyMs(rig, 'LIKE lines INCLUDING ALL'),
  });

  await rig.settle();
  const { before } = (await rig.database.row<{ before: string }>(
    sql`SELECT pg_current_xact_id()::xid AS before`,
  ))!;
  const againMs = await timeMs(() => importPlant(rig));
  // Any row that the second import wrote would carry a younger transaction's id.
  const { rewritten } = (await rig.database.row<{ rewritten: number }>(sql`
    SELECT count(*) AS rewritten FROM lines WHERE age(xmin) < age(${before}::xid)`))!;
  return [
    timeAgainst('Import, upload to completed', ms.first, 'COPY into the same table', ms.sameTable, 4),
    timeAgainst('Import, upload to completed', ms.first, 'COPY with only a primary key', ms.keyOnly, 4),
    {
      work: 'The same file again (one run)',
      measured: `${formatMs(againMs)}, ${rewritten} lines rewritten`,
      baseline: '',
    },
  ];
}
