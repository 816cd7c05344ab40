import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { databaseUrlSchema } from '#platform/config';
import { readServerFacts } from '#platform/database/server-facts';
import { accessUrl, Cluster } from '#platform/embedded/cluster';
import { launch, type Postmaster } from '#platform/embedded/postmaster';
import { scratchFolder } from '../startup/processes';
import { startServer } from '../support/server';
import { describeIf } from '../support/skipping';

const scratch = scratchFolder();
const [certificate, key] = ['server.crt', 'server.key'].map((name) => join(scratch, name));
const trusted = `sslrootcert=${encodeURIComponent(certificate)}`;
const made = spawnSync('openssl', [
  ...'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' '),
  ...['-out', certificate, '-keyout', key],
]);

describeIf(made.status === 0, 'openssl is not installed')('a PostgreSQL that insists on TLS', () => {
  let postmaster: Postmaster;
  let address: string;
  const connect = (url: string) => readServerFacts(databaseUrlSchema.parse(url));

  beforeAll(async () => {
    const cluster = new Cluster(scratch);
    await cluster.create(false);
    cluster.write('server.crt', readFileSync(certificate, 'utf8'));
    cluster.write('server.key', readFileSync(key, 'utf8'));
    cluster.write('pg_hba.conf', 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
    appendFileSync(join(cluster.folder, 'postgresql.auto.conf'), 'ssl = on\n');
    const launched = await launch(cluster, false);
    postmaster = launched[0];
    address = accessUrl(launched[1]).replace('127.0.0.1', 'localhost');
  });
  afterAll(() => postmaster.stop());

  it.each([
    ['', /add sslmode=verify-full/],
    ['sslmode=require', /self-signed.*Add sslrootcert=FILE.*or set sslmode=no-verify/],
    ['sslmode=prefer', /Add sslrootcert=FILE/],
    ['sslrootcert=system', /Add sslrootcert=FILE/],
    ['sslmode=verify-full&sslrootcert=/no/such/file', /\(DATABASE_URL\).*\/no\/such\/file/],
  ])('is not believed under "%s", and the error says what to set', (parameters, message) =>
    expect(connect(`${address}?${parameters}`)).rejects.toThrow(message),
  );

  it.each([
    ['sslmode=no-verify', 'unverified'],
    ['sslmode=require&uselibpqcompat=true', 'unverified'],
    ['sslmode=verify-full&TRUSTED', 'verified'],
  ])('is reached under "%s"', async (parameters, tls) => {
    expect(await connect(`${address}?${parameters.replace('TRUSTED', trusted)}`)).toMatchObject({ tls });
  });

  it('is refused under a name that its certificate lacks, unless only the signer is to be checked', async () => {
    const url = `${address.replace('localhost', '127.0.0.1')}?sslmode=verify-ca&${trusted}`;
    await expect(connect(url)).rejects.toThrow(/host name that is in the certificate.*uselibpqcompat=true/);
    expect(await connect(`${url}&uselibpqcompat=true`)).toMatchObject({ tls: 'verified' });
  });

  it('serves under sslmode=require with its authority named, and logs only JSON', async () => {
    const { api, process } = await startServer({ DATABASE_URL: `${address}?sslmode=require&${trusted}` });
    expect(await api.audit()).toMatchObject({ state: 'completed' });
    expect(await process.stop()).toBe(0);
    const levels = process.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).level);
    expect(new Set(levels)).toEqual(new Set(['info']));
  });
});
