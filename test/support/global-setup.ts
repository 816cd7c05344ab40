import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
// Jest does not apply its aliases to this file.
import { EmbeddedPostgres } from '../../libs/platform/src/embedded/embedded-postgres';

const DEPLOYMENT_VARIABLES = [
  'DATABASE_URL',
  'REDIS_URL',
  'FTTR_URL',
  'FTTR_TOKEN',
  'FTTR_ADMIN_TOKEN',
  'FTTR_DATA_DIR',
];

declare global {
  var stopTestPostgres: (() => Promise<void>) | undefined;
}

/** Starts one throw-away PostgreSQL for the run, unless FTTR_TEST_DATABASE_URL names another. */
export default async function globalSetup(): Promise<void> {
  // The developer's own deployment must never become a test's target.
  for (const name of DEPLOYMENT_VARIABLES) Reflect.deleteProperty(process.env, name);
  if (process.env.FTTR_TEST_DATABASE_URL) return;

  const dataDir = mkdtempSync(join(tmpdir(), 'fttr-test-'));
  const postgres = await EmbeddedPostgres.start({ dataDir, durable: false });
  process.env.FTTR_TEST_DATABASE_URL = postgres.url;
  globalThis.stopTestPostgres = async () => {
    delete process.env.FTTR_TEST_DATABASE_URL;
    await postgres.stop();
    rmSync(dataDir, { recursive: true, force: true });
  };
}
