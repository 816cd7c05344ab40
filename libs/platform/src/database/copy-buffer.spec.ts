import fc from 'fast-check';
import { Client } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { pipeline } from 'node:stream/promises';
import { createTestDatabase } from '../../../../test/support/database';
import { CopyBuffer } from './copy-buffer';

it('gets any text and number through COPY unchanged', async () => {
  const awkward = fc.constantFrom('\\', '\t', '\n', '\r', '\\N', '\\.', 'a', '髙', '😀', '\x01');
  const text = fc.oneof(fc.string({ unit: awkward }), fc.string(), fc.constant('髙'.repeat(70_000)));
  const number = fc.oneof(
    fc.nat(),
    fc.constantFrom(0, 9, 10, 2 ** 32 - 1, 2 ** 32),
    fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
  );
  const rows = fc.sample(fc.tuple(fc.option(text), fc.option(number)), { seed: 1, numRuns: 200 });
  const buffer = new CopyBuffer();
  for (const [i, [a, b]] of rows.entries()) buffer.cell(i).cell(a).cell(b).endRow();

  const database = await createTestDatabase();
  const client = new Client(database.url);
  await client.connect();
  try {
    await client.query('CREATE TABLE copied (i int, a text, b float8)');
    await pipeline([buffer.take()], client.query(copyFrom('COPY copied FROM STDIN')));
    expect((await client.query('SELECT a, b FROM copied ORDER BY i')).rows.map(({ a, b }) => [a, b])).toEqual(
      rows,
    );
  } finally {
    await client.end();
    await database.drop();
  }
});
