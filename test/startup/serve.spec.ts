import { join } from 'node:path';
import { createTestDatabase } from '../support/database';
import { takePort } from '../support/ports';
import { databaseProcesses, dropTemplates, postmasterPid, scratchFolder, untilPasses } from './processes';
import { call, fttr, type Program, welcomeOf } from './program';

const scratch = scratchFolder();

async function expectRefusal(program: Program, message: RegExp) {
  const { code, stdout, stderr } = await program.result();
  expect(stderr).toMatch(message);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  return stderr;
}

describe('fttr serve with nothing configured', () => {
  const dataDir = join(scratch, 'data');
  const here = ['--data-dir', dataDir];
  let server: Program;
  let url: string;
  let token: string;
  const serve = async (...args: string[]) => {
    server = fttr(['serve', '--port', '0', ...args]);
    const welcome = await welcomeOf(server);
    url = welcome.url;
    return welcome.token;
  };
  const readLine = async (as = token) => (await call(`${url}/v1/lines/0042`, as)).status;

  it('says plainly that its port is taken, and leaves no process', async () => {
    const { port, free } = await takePort();
    await expectRefusal(
      fttr(['serve', '--port', `${port}`, ...here]),
      /Port \d+ on 127.0.0.1 is in use/,
    ).finally(free);
    expect(databaseProcesses(dataDir)).toEqual([]);
  });

  it('shows a working admin token at the first start that succeeds, and keeps it out of the log', async () => {
    token = await serve(...here);
    await dropTemplates(dataDir);
    expect(server.stdout).toMatch(/PostgreSQL 18\.\d+, /);
    expect(server.stdout).toContain(`${url}/#token=fttr_`);
    expect((await call(`${url}/v1/lines/0042`, token, 'PUT', { equivalentLengthM: 800 })).status).toBe(201);
    expect(server.stderr).not.toContain(token);
  });

  it('says plainly that its data folder is in use', async () => {
    await expectRefusal(fttr(['serve', '--port', '0', ...here]), /data folder .* is in use/);
    expect(await readLine()).toBe(200);
  });

  it('recovers when its database is killed', async () => {
    process.kill(postmasterPid(dataDir), 'SIGKILL');
    await untilPasses(() => expect(server.stderr).toContain('stopped unexpectedly'));
    await untilPasses(async () => expect(await readLine()).toBe(200));
  });

  it('takes its database with it when it is killed', async () => {
    await server.stop('SIGKILL');
    await untilPasses(() => expect(databaseProcesses(dataDir)).toEqual([]));
  });

  it('lets a lost admin token be replaced while it is down', async () => {
    token = (await fttr(['token', 'create', 'rescue', '--role', 'admin', ...here]).stdoutOfSuccess()).trim();
    expect(databaseProcesses(dataDir)).toEqual([]);
  });

  it('keeps its data, and says at later starts how to get a token', async () => {
    expect(await serve('--no-worker', ...here)).toBe('');
    expect(server.stdout).toContain(`token create admin --role admin --data-dir '${dataDir}'`);
    expect(await readLine()).toBe(200);
  });

  it('leaves its audits to a worker beside it', async () => {
    const { body: audit } = await call(`${url}/v1/audits`, token, 'POST', {});
    const state = async () => (await call(`${url}/v1/audits/${audit.id}`, token)).body.state;
    expect(await state()).toBe('queued');
    const worker = fttr(['worker', '--port', '0', ...here]);
    const [, port] = await worker.says(/ready.* port (\d+)\n/);
    await untilPasses(async () => expect(await state()).toBe('completed'));
    expect((await fetch(`http://127.0.0.1:${port}/readyz`)).status).toBe(200);
    expect(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text()).toMatch(/^fttr_tasks_total\{/m);
    expect(await worker.stop()).toBe(0);
  });

  it('honours tokens that are made and revoked beside it', async () => {
    const made = JSON.parse(
      await fttr(['token', 'create', 'noc', '--expires', '90d', '--json', ...here]).stdoutOfSuccess(),
    );
    expect(Math.round((Date.parse(made.expiresAt) - Date.now()) / 86_400_000)).toBe(90);
    expect(await readLine(made.token)).toBe(200);
    await fttr(['token', 'revoke', made.id, ...here]).stdoutOfSuccess();
    await untilPasses(async () => expect(await readLine(made.token)).toBe(401));
    const list = await fttr(['token', 'list', ...here]).stdoutOfSuccess();
    expect(list).toMatch(/noc.*viewer.*revoked/);
    expect(list).not.toContain(made.token);
  });

  it('makes, lists and revokes tokens for a command that has only its URL and an admin token', async () => {
    const env = { FTTR_URL: url, FTTR_TOKEN: token, FTTR_DATA_DIR: join(scratch, 'absent') };
    const made = JSON.parse(
      await fttr(['token', 'create', '--name', 'remote', '--json'], env).stdoutOfSuccess(),
    );
    expect((await fttr(['token', 'list'], { ...env, FTTR_TOKEN: made.token }).result()).code).toBe(2);
    await fttr(['token', 'revoke', made.id], env).stdoutOfSuccess();
    expect(await fttr(['token', 'list'], env).stdoutOfSuccess()).toMatch(/remote.*revoked/);
  });

  const copy = ['--data-dir', join(scratch, 'restored')];
  it('is backed up while it runs, and the backup is not restored over it', async () => {
    const file = join(scratch, 'fttr.tar.gz');
    await fttr(['backup', file, ...here]).stdoutOfSuccess();
    await Promise.all([
      expectRefusal(fttr(['restore', file, '--force', ...here]), /in use/),
      fttr(['restore', file, ...copy]).stdoutOfSuccess(),
    ]);
  });

  it('ends cleanly on Ctrl-C, and leaves no process', async () => {
    const logged = server.stderr.length;
    expect(await server.stop('SIGINT')).toBe(0);
    expect(databaseProcesses(dataDir)).toEqual([]);
    expect(server.stderr.slice(logged)).not.toMatch(/"level":"(warn|error)"/);
  });

  it('serves the lines and tokens of a restored backup', async () => {
    await serve('--no-worker', ...copy);
    expect(await readLine()).toBe(200);
    expect(await server.stop()).toBe(0);
  });
});

describe("on the operator's PostgreSQL", () => {
  it('migrates once, and serves with the configured token', async () => {
    const database = await createTestDatabase();
    const env = { DATABASE_URL: database.url, FTTR_ADMIN_TOKEN: 'configured', FTTR_PORT: '0' };
    expect(await fttr(['migrate'], env).stdoutOfSuccess()).toMatch(/^Applied /);
    const server = fttr(['serve'], env);
    expect(JSON.parse(await fttr(['migrate', '--json'], env).stdoutOfSuccess())).toEqual({ applied: [] });
    const { url } = await welcomeOf(server);
    const { body } = await call(`${url}/v1/qualifications`, 'configured', 'POST', { equivalentLengthM: 800 });
    expect(body.selected).toBe('shaped-m2-1000');
    expect(await server.stop()).toBe(0);
    await database.drop();
  });

  it('says plainly that it cannot connect, without the password', async () => {
    const { port, free } = await takePort();
    const env = { DATABASE_URL: `postgres://fttr:hunter2@127.0.0.1:${port}/fttr` };
    const message = await expectRefusal(fttr(['serve'], env), /Cannot connect .*DATABASE_URL/).finally(free);
    expect(message).not.toContain('hunter2');
    await expectRefusal(fttr(['backup', join(scratch, 'unused')], env), /pg_dump/);
  });
});

it.concurrent.each([
  [['serve', '--port', '70000'], {}, /--port: must be a whole number/],
  [['serve'], { FTTR_PORT: 'http' }, /FTTR_PORT: must be a whole number/],
  [['serve', '--data-dir', ''], {}, /--data-dir: must not be empty/],
  [['token', 'list'], {}, /There is no database in/],
  [['token', 'create', '--role', 'root'], {}, /role: .*admin/],
  [['token', 'create', '--expires', '2001-01-01'], {}, /must be in the future/],
])('refuses fttr %j under %j by name', (args, env, message) =>
  expectRefusal(fttr(args, { FTTR_DATA_DIR: join(scratch, 'absent'), ...env }), message),
);
