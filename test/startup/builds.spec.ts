import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { knownBuild } from '#platform/embedded/choose-build';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { installBuild, installBuildIfPossible } from '#platform/embedded/install';
import { query } from '../support/database';
import { runFttr } from '../support/fttr-process';
import { startServer } from '../support/server';
import { describeIf } from '../support/skipping';
import { scratchFolder } from './processes';

const scratch = scratchFolder();
// Under root, builds are run by another account.
chmodSync(scratch, 0o755);

function script(folder: string, name: string, body: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), `#!/bin/sh\nPATH=/usr/bin:/bin\n${body}\n`, { mode: 0o755 });
  return folder;
}

/** Programs that tell their version, and do nothing else. */
function pretendBuild(version: string): string {
  const folder = join(scratch, version);
  for (const name of ['postgres', 'initdb', 'pg_ctl'])
    script(folder, name, `echo '${name} (PostgreSQL) ${version}'`);
  return folder;
}

/** An empty cache, and a PATH with only a stand-in for an installer, whose fourth argument is the prefix. */
function machineWith(installer: string, body = `mkdir "$4" && cp -R '${pretendBuild('18.6')}' "$4/bin"`) {
  const home = mkdtempSync(join(scratch, 'machine-'));
  chmodSync(home, 0o755);
  writeFileSync(join(home, 'calls'), '');
  const PATH = script(join(home, 'bin'), installer, `echo "$*" >> '${home}/calls'\n${body}`);
  const lines: string[] = [];
  return {
    env: { PATH, FTTR_CACHE_DIR: join(home, 'cache'), FTTR_POSTGRES_BIN: '' },
    lines,
    say: (line: string) => void lines.push(line),
    calls: () => readFileSync(join(home, 'calls'), 'utf8').split('\n').slice(0, -1),
  };
}

it.each([
  [join(scratch, 'absent'), /^fttr: FTTR_POSTGRES_BIN: .*absent has no postgres\n$/],
  [pretendBuild('17.5'), /^fttr: FTTR_POSTGRES_BIN: .* has PostgreSQL 17.5, not 18\n$/],
])('does not pass over a FTTR_POSTGRES_BIN that will not do', async (folder, message) => {
  const { code, stderr } = await runFttr(['serve', '--data-dir', join(scratch, 'unused')], {
    FTTR_POSTGRES_BIN: folder,
  });
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
});

const hasNone = !knownBuild(undefined, { FTTR_CACHE_DIR: join(scratch, 'absent') });

describeIf(hasNone, 'PostgreSQL 18 is installed, and comes first')(
  'on a machine without PostgreSQL 18',
  () => {
    it("prefers the configured build to the machine's, and that to conda-forge's", async () => {
      const machine = machineWith('mamba');
      expect(await installBuild(machine)).toMatchObject({ origin: 'conda-forge', version: '18.6' });
      const others = { ...machine.env, PATH: `${pretendBuild('15.4')}:${pretendBuild('18beta1')}` };
      expect(knownBuild(undefined, others)).toMatchObject({ origin: 'conda-forge' });
      const installed = { ...others, PATH: `${others.PATH}:${pretendBuild('18.1')}` };
      expect(knownBuild(undefined, installed)).toMatchObject({ origin: 'machine', version: '18.1' });
      const configured = { ...installed, FTTR_POSTGRES_BIN: pretendBuild('18.2') };
      expect(knownBuild(undefined, configured)).toMatchObject({ origin: 'configured', version: '18.2' });
    });

    it('downloads once for many who start together, from conda-forge alone, and again only when forced', async () => {
      const machine = machineWith('micromamba');
      await Promise.all([1, 2, 3].map(() => installBuildIfPossible(machine)));
      const first = await installBuild(machine);
      expect(machine.calls()).toEqual([
        expect.stringMatching(/--override-channels --channel conda-forge postgresql=18$/),
      ]);
      expect(machine.lines).toEqual(["Installing conda-forge's PostgreSQL 18 with micromamba…"]);

      const newest = await installBuild({ ...machine, force: true });
      expect(newest.folder).not.toBe(first.folder);
      expect(knownBuild(undefined, machine.env)).toEqual(newest);
    });

    it('falls back with one line when offline, keeps no half, and tries again a day later or when asked', async () => {
      const machine = machineWith(
        'conda',
        `mkdir "$4"; printf 'noise\\nerrors:\\n  no network\\nmore\\n' >&2; exit 1`,
      );
      const { FTTR_CACHE_DIR: cache } = machine.env;
      await installBuildIfPossible(machine);
      await installBuildIfPossible(machine);
      expect(machine.lines.slice(1)).toEqual([
        expect.stringMatching(/^Using the npm copy.*conda failed: errors: no network$/),
      ]);
      expect(readdirSync(cache)).toEqual(['install-failed']);

      await expect(installBuild(machine)).rejects.toThrow('no network');
      utimesSync(join(cache, 'install-failed'), 1, 1);
      await installBuildIfPossible(machine);
      expect(machine.calls()).toHaveLength(3);
    });

    it('uses nothing that an interrupted install left, and clears it away', async () => {
      const machine = machineWith('micromamba');
      const { folder } = await installBuild(machine);
      rmSync(join(folder, '../../complete'));
      expect(knownBuild(undefined, machine.env)).toBeUndefined();
      await installBuild(machine);
      expect(readdirSync(machine.env.FTTR_CACHE_DIR)).toHaveLength(1);
    });

    it('says what it needs where there is no installer, but only when asked to install', async () => {
      const machine = machineWith('pip');
      await installBuildIfPossible(machine);
      expect(machine.lines).toEqual([]);
      expect(await runFttr(['database', 'install'], machine.env)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('None of micromamba, mamba, conda is on the PATH'),
      });
    });

    it("serves on the npm copy without downloading, and shares a data folder with the run's own build", async () => {
      const machine = machineWith('micromamba');
      const dataDir = join(scratch, 'data');
      const inOwnBuild = async (sql: string) => {
        const postgres = await EmbeddedPostgres.start({ dataDir, durable: false });
        return query(postgres.url, sql).finally(() => postgres.stop());
      };
      await inOwnBuild('SELECT');

      const { api, process } = await startServer({ ...machine.env, FTTR_DATA_DIR: dataDir });
      await api.ok('PUT', '/v1/lines/東京', { equivalentLengthM: 800 });
      expect(await process.stop()).toBe(0);
      expect(process.stdout).toMatch(/PostgreSQL 18\.\d+, a third party's build from npm/);
      expect(machine.calls()).toEqual([]);
      expect(await inOwnBuild('SELECT id FROM lines')).toEqual([{ id: '東京' }]);
    });
  },
);
