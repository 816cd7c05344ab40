import { once } from 'node:events';
import { request } from 'node:http';
import { MAX_CATALOGUE_FILE_BYTES } from '#plant-files';
import { catalogueSchema, defaultCatalogue } from '#spectrum';
import { ADMIN_TOKEN, useServer } from '../support/server';
import { largestCatalogue } from './largest-catalogue';

const server = useServer();
const TAKE_A_CATALOGUE = ['/v1/catalogues', '/v1/catalogues/impact', '/v1/designs'];

/** The status for a body of the announced size, of which only `parts` need be sent. */
async function statusOf(path: string, bytes: number, parts: (string | Buffer)[], more: object = {}) {
  const headers = { 'content-length': bytes, authorization: `Bearer ${ADMIN_TOKEN}`, ...more };
  const sending = request(server.api.url + path, { method: 'POST', headers });
  for (const part of parts) sending.write(part);
  const [{ statusCode }] = await once(sending, 'response');
  sending.destroy();
  return statusCode;
}

const statusBeforeBody = (path: string, bytes: number, token = ADMIN_TOKEN) =>
  statusOf(path, bytes, ['{'], { authorization: `Bearer ${token}` });

it('takes a file the size of the largest catalogue, indented, wherever a catalogue is sent', async () => {
  expect(catalogueSchema.safeParse(largestCatalogue).error).toBeUndefined();
  const bytes = Buffer.byteLength(JSON.stringify(largestCatalogue, null, 2));
  // A small one with spaces after it, as the largest would take most of a minute to compile and store.
  const spaces = Buffer.alloc(bytes, ' ');
  const catalogue = defaultCatalogue();
  const statuses = [];
  for (const path of TAKE_A_CATALOGUE) {
    const text = JSON.stringify(path === '/v1/designs' ? { fromM: 2250, toM: 2500, catalogue } : catalogue);
    const parts = [text, spaces.subarray(Buffer.byteLength(text))];
    statuses.push(await statusOf(path, bytes, parts, { 'idempotency-key': path }));
  }
  expect(statuses).toEqual([201, 200, 202]);
});

it('refuses a larger body, and a stranger, without waiting for the body', async () => {
  const statuses = (bytes: number, token?: string) =>
    Promise.all(TAKE_A_CATALOGUE.map((path) => statusBeforeBody(path, bytes, token)));
  expect(await statuses(MAX_CATALOGUE_FILE_BYTES + 1)).toEqual([413, 413, 413]);
  expect(await statuses(MAX_CATALOGUE_FILE_BYTES, 'wrong')).toEqual([401, 401, 401]);
  expect(await statusBeforeBody('/v1/qualifications/batch', 2 ** 21 + 1)).toBe(413);
});
