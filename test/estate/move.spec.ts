import { join } from 'node:path';
import { Database } from '#platform/database/database';
import { migrate } from '#platform/database/migrate';
import { transfer } from '#platform/database/transfer';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { csvOf, judge, PLANT, resultOf } from '../queue/support/plant';
import { scratchFolder } from '../startup/processes';
import { query } from '../support/database';
import { runFttr } from '../support/fttr-process';
import { type Api, startServer } from '../support/server';
import {
  createOrdinaryDatabase,
  DBA_SETTINGS,
  type OrdinaryDatabase,
  withSearchPath,
} from './support/ordinary-database';

const dataDir = join(scratchFolder(), 'data');
const databases: OrdinaryDatabase[] = [];
afterAll(() => Promise.all(databases.map((database) => database.drop())));

async function newDatabase(settings = {}): Promise<string> {
  databases.push(await createOrdinaryDatabase(settings));
  return databases.at(-1).url;
}

describe('fttr database move', () => {
  const ODD_LINE = { equivalentLengthM: 812.3456789012345, exchange: '東京 \\N "x"' };
  const move = (url?: string) =>
    runFttr(['database', 'move', '--json', '--data-dir', dataDir], { DATABASE_URL: url });
  const read = (api: Api) =>
    Promise.all(
      ['/v1/lines?limit=100', '/v1/lines/odd', '/v1/lines/odd/history', '/v1/imports', '/v1/catalogues'].map(
        (path) => api.ok('GET', path),
      ),
    );
  let target: string;
  let answers: unknown[];
  let token: string;
  let auditId: string;
  let importId: string;

  beforeAll(async () => {
    const url = await newDatabase(DBA_SETTINGS);
    await query(url, 'CREATE SCHEMA app');
    target = withSearchPath(url, 'app');

    const postgres = await EmbeddedPostgres.start({ dataDir, durable: false });
    const first = await startServer({ DATABASE_URL: postgres.url });
    await first.api.import(csvOf(PLANT));
    await first.api.ok('PUT', '/v1/lines/odd', ODD_LINE);
    token = await first.api.newToken('operator');
    await first.process.stop();

    // With no worker, so that its jobs are still queued.
    const { api, process } = await startServer({ DATABASE_URL: postgres.url }, ['--no-worker']);
    auditId = (await api.ok('POST', '/v1/audits', { exchange: PLANT[0].exchange })).id;
    importId = (await api.ok('POST', '/v1/imports?dryRun=true', 'id,equivalent_length_m\nnew,500\n')).id;
    answers = await read(api);
    expect(await move(target)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('in use by another fttr'),
    });
    await process.stop();
    await postgres.stop();
  });

  it('asks for a target', async () => {
    expect(await move()).toMatchObject({ code: 2, stderr: expect.stringContaining('Set DATABASE_URL') });
  });

  it("carries the plant, the tokens and the queued jobs to an ordinary user's schema", async () => {
    const { code, stdout, stderr } = await move(target);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    const lines = PLANT.length + 1;
    expect(JSON.parse(stdout).tables).toContainEqual({
      table: 'lines',
      sourceRows: lines,
      targetRows: lines,
    });

    const server = await startServer({ DATABASE_URL: target }, ['--no-worker']);
    expect(await read(server.api.as(token)).finally(() => server.process.stop())).toEqual(answers);

    const { api, process } = await startServer({ DATABASE_URL: target });
    try {
      expect(await resultOf(api, auditId)).toEqual(judge(PLANT));
      expect(await api.finished(`/v1/imports/${importId}`)).toMatchObject({ state: 'completed', created: 1 });
      // Numbers go on from where they were, and each line is tallied once.
      await api.ok('PUT', '/v1/lines/another', { equivalentLengthM: 100 });
      expect(await api.ok('GET', '/v1/summary')).toMatchObject({ total: lines + 1 });
      expect(await api.audit()).toMatchObject({ state: 'completed', progress: { done: lines + 1 } });
    } finally {
      await process.stop();
    }
  });

  it('refuses a target that has data', async () => {
    expect(await move(target)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/target has data.*Nothing was changed/),
    });
  });
});

describe('the transfer behind it', () => {
  // What a later migration might add.
  const LATER_TABLES = `
    CREATE TABLE "Hen" (id serial PRIMARY KEY, egg int, twice int GENERATED ALWAYS AS (2 * id) STORED);
    CREATE TABLE egg (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, hen int REFERENCES "Hen", laid timestamptz, mass float8);
    ALTER TABLE "Hen" ADD FOREIGN KEY (egg) REFERENCES egg;
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'append-only'; END $$;
    CREATE TRIGGER append_only BEFORE DELETE OR TRUNCATE ON egg EXECUTE FUNCTION refuse()`;
  let source: string;
  let target: string;

  async function run(to: string, options = {}) {
    const [from, into] = await Promise.all([Database.open(source), Database.open(to)]);
    return from
      .transaction((a) => into.transaction((b) => transfer(a, b, options)))
      .finally(() => Promise.all([from.close(), into.close()]));
  }
  const hens = () => query(target, 'TABLE "Hen"');

  beforeAll(async () => {
    [source, target] = [
      await newDatabase({ DateStyle: 'SQL, DMY', extra_float_digits: '0' }),
      await newDatabase(),
    ];
    for (const url of [source, target]) await migrate(url).then(() => query(url, LATER_TABLES));
    await query(
      source,
      `INSERT INTO "Hen" DEFAULT VALUES;
       INSERT INTO egg (hen, laid, mass) VALUES (1, '2026-04-03T02:01:00Z', 0.1::float8 + 0.2::float8);
       UPDATE "Hen" SET egg = 1`,
    );
  });

  it('names tables that the migrations do not make, and leaves the target without any', async () => {
    const empty = await newDatabase();
    await expect(run(empty)).rejects.toThrow('cannot move them: "Hen", egg');
    expect(await query(empty, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  });

  it('leaves nothing when it is interrupted', async () => {
    const stop = new AbortController();
    const onTable = (name: string) =>
      name === 'egg' && setImmediate(() => stop.abort(new Error('Interrupted')));
    await expect(run(target, { signal: stop.signal, onTable })).rejects.toThrow('Interrupted');
    expect(await hens()).toEqual([]);
  });

  it('leaves nothing when the counts differ', async () => {
    // A check that writes a row of its own while the rows arrive.
    await query(
      target,
      `CREATE FUNCTION stray() RETURNS boolean LANGUAGE sql
         AS $$ INSERT INTO schedules VALUES ('stray', now()) ON CONFLICT DO NOTHING RETURNING true $$;
       ALTER TABLE egg ADD CONSTRAINT stray CHECK (stray())`,
    );
    await expect(run(target)).rejects.toThrow('The table schedules has 0 rows, and 1 arrived');
    expect(await hens()).toEqual([]);
    await query(target, 'DROP FUNCTION stray CASCADE');
  });

  it('takes any table as it finds it, and puts its keys and triggers back', async () => {
    await run(target);
    expect(await hens()).toEqual([{ id: 1, egg: 1, twice: 2 }]);
    expect(await query(target, 'TABLE egg')).toEqual([
      { id: 1, hen: 1, laid: new Date('2026-04-03T02:01:00Z'), mass: 0.1 + 0.2 },
    ]);
    expect(await query(target, 'INSERT INTO egg (hen) VALUES (1) RETURNING id')).toEqual([{ id: 2 }]);
    await expect(query(target, 'INSERT INTO egg (hen) VALUES (9)')).rejects.toThrow('foreign key');
    await expect(query(target, 'DELETE FROM egg')).rejects.toThrow('append-only');
  });
});
