import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { databaseProcesses, scratchFolder } from '../startup/processes';
import { call, Program, welcomeOf } from '../startup/program';
import { ROOT } from '../support/fttr-process';

const scratch = scratchFolder();
const source = join(scratch, 'source');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const run = (cwd: string, command: string, ...args: string[]) =>
  new Program(command, args, { cwd }).stdoutOfSuccess();

let packed: { filename: string; size: number; files: { path: string }[] };

beforeAll(async () => {
  // A repository of the working tree as it is, so that packing leaves the checkout's build alone.
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of listed.split('\0').filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(source, path));
  }
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '--all');
  await run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '--message=Test',
  );

  symlinkSync(realpathSync(join(ROOT, 'node_modules')), join(source, 'node_modules'));
  [packed] = JSON.parse(
    await run(source, 'npm', 'pack', '--silent', '--json', '--pack-destination', scratch),
  );
  rmSync(join(source, 'node_modules'));
});

it('packs small, without sources, maps, tests or benchmarks', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'bin/fttr.js', 'dist/migrations/index.js']));
  expect(paths.filter((path) => /\.map$|\.spec\.|(^|\/)(test|bench)\/|(?<!\.d)\.tsx?$/.test(path))).toEqual(
    [],
  );
  expect(packed.size).toBeLessThan(2e6);
});

describe.each([
  ['the tarball', () => ['--ignore-scripts', join(scratch, packed.filename)]],
  ['a git URL', () => [`git+${pathToFileURL(source).href}`]],
])('installed from %s', (name, installArgs) => {
  const home = join(scratch, name);
  const command = join(home, 'node_modules/.bin/fttr');
  const node = (file: string, text: string) => {
    writeFileSync(join(home, file), text);
    return run(home, 'node', file);
  };

  beforeAll(async () => {
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{}');
    await run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...installArgs());
  });

  it('knows its version', async () => {
    expect(await run(home, command, '--version')).toBe(`${manifest.version}\n`);
  });

  it("serves its typed client from an embedded database, which it keeps with the user's data", async () => {
    const server = new Program(command, ['serve', '--port', '0'], {
      cwd: home,
      env: { HOME: home, XDG_DATA_HOME: '' },
    });
    const { url, token } = await welcomeOf(server);
    const { body } = await call(`${url}/v1/lines/1`, token, 'PUT', { equivalentLengthM: 800 });
    expect(body.selectedProfile).toBe('shaped-m2-1000');
    const calling = `const fttr = createClient('${url}', async () => '${token}');
      const read = (id) => dataOf(fttr.GET('/v1/lines/{id}', { params: { path: { id } } }));
      read('1').then((line) => read(line.selectedProfile)).catch((error) => console.log(error instanceof ApiError, error.message));`;
    for (const [file, imports] of [
      ['caller.cjs', "const { ApiError, createClient, dataOf } = require('fttr/client');"],
      ['caller.mjs', "import { ApiError, createClient, dataOf } from 'fttr/client';"],
    ]) {
      expect(await node(file, imports + calling)).toBe('true There is no line "shaped-m2-1000"\n');
    }
    expect((await fetch(`${url}/docs`)).status).toBe(200);

    if (manifest.scripts['build:dashboard']) {
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())!;
      expect((await fetch(new URL(script, url))).headers.get('content-type')).toMatch('javascript');
    }
    expect(await server.stop()).toBe(0);
    const [, dataDir] = /embedded, in (.*)/.exec(server.stdout)!;
    expect(dataDir).toMatch(/(\.local\/share|Application Support)\/fttr$/);
    expect(databaseProcesses(dataDir)).toEqual([]);
  });

  const IMPORTS = `import { compileCatalogue, defaultCatalogue } from 'fttr/spectrum';
    import { Rulebook } from 'fttr/rules';`;
  const SELECTED = 'new Rulebook(compileCatalogue(defaultCatalogue())).select({ equivalentLengthM: 800 })';

  it('gives its libraries to CommonJS, without loading the server', async () => {
    const output = await node(
      'user.cjs',
      `const { compileCatalogue, defaultCatalogue } = require('fttr/spectrum');
       const { Rulebook } = require('fttr/rules');
       require('fttr/client');
       console.log(JSON.stringify({ selected: ${SELECTED}, loaded: Object.keys(require.cache) }));`,
    );
    const { selected, loaded } = JSON.parse(output);
    expect(selected).toBe('shaped-m2-1000');
    expect(loaded.filter((path: string) => /@nestjs|typeorm|bullmq|\/pg\//.test(path))).toEqual([]);
  });

  it('gives its libraries to ESM, by name', async () => {
    expect(await node('user.mjs', `${IMPORTS} console.log(${SELECTED});`)).toBe('shaped-m2-1000\n');
  });

  it('gives their types to both', async () => {
    const files = ['user.cts', 'user.mts'];
    const text = `${IMPORTS}
      export const selected: string | null = ${SELECTED};
      // @ts-expect-error It would pass if the types were lost.
      export const wrong: number = ${SELECTED};
      import { createClient, dataOf, type Schemas } from 'fttr/client';
      const fttr = createClient('', '');
      export const decision: Promise<Schemas['Decision']> = dataOf(fttr.POST('/v1/qualifications', { body: { lossDb: 17 } }));
      // @ts-expect-error A loss is a number.
      void fttr.POST('/v1/qualifications', { body: { lossDb: '17' } });
      // @ts-expect-error There is no such route.
      void fttr.GET('/v1/nothing');`;
    for (const file of files) writeFileSync(join(home, file), text);
    const tsc = require.resolve('typescript/bin/tsc');
    expect(await run(home, 'node', tsc, '--noEmit', '--strict', '--module', 'node16', ...files)).toBe('');
  });
});
