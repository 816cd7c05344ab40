import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/fttr-process';
import { processesWith, scratchFolder } from './processes';
import { Program } from './program';

// The real scripts and the real npm, on a tiny project whose one dependency is a local folder.
const project = join(scratchFolder(), 'project');
const write = (path: string, text: string) => {
  mkdirSync(dirname(join(project, path)), { recursive: true });
  writeFileSync(join(project, path), text);
};
const run = (args: string[], env = {}) =>
  new Program('node', ['scripts/run.js', ...args], {
    cwd: project,
    env: { NODE_ENV: 'production', npm_config_offline: 'true', INIT_CWD: project, ...env },
  });
const stepsOf = async (program: Program) => {
  await program.stdoutOfSuccess();
  return program.stderr.match(/^(Installing|Building)/gm) ?? [];
};

describe('the preparation behind the npm scripts', () => {
  beforeAll(async () => {
    cpSync(join(ROOT, 'scripts'), join(project, 'scripts'), { recursive: true });
    write('compiler/package.json', JSON.stringify({ name: 'compiler', version: '1.0.0' }));
    write(
      'compiler/index.js',
      `require('fs').mkdirSync('dist', { recursive: true }); require('../apps/source');`,
    );
    write('apps/source.js', '');
    write(
      'dist/libs/platform/src/embedded/install.js',
      `exports.installBuildIfPossible = ({ say }) => say('PostgreSQL');`,
    );
    write('bin/fttr.js', `console.log(process.argv.slice(2).join('|'));`);
    const scripts = {
      start: 'node scripts/run.js start',
      'build:server': `node -e "require('compiler')" "${project}"`,
    };
    write('package.json', JSON.stringify({ scripts, devDependencies: { compiler: 'file:compiler' } }));
    await new Program('npm', ['install', '--package-lock-only', '--offline'], {
      cwd: project,
    }).stdoutOfSuccess();
  });

  it('installs and builds once for two who start a fresh clone together, even in production', async () => {
    const [first, second] = [
      run(['start', '--data-dir', 'a b']),
      run(['start'], { DATABASE_URL: 'postgres://own' }),
    ];
    expect([...(await stepsOf(first)), ...(await stepsOf(second))]).toEqual(['Installing', 'Building']);
    expect(first.stdout).toBe('serve|--data-dir|a b\n');
    // Only a start that will use the embedded database gets a PostgreSQL for it.
    expect([first, second].map(({ stderr }) => stderr.includes('PostgreSQL'))).toEqual([true, false]);
  });

  it('builds again only when a source has changed', async () => {
    write('apps/source.spec.ts', 'a test is not built');
    expect(await stepsOf(run(['start']))).toEqual([]);
    write('apps/source.js', '// changed');
    expect(await stepsOf(run(['start']))).toEqual(['Building']);
  });

  it('does not start after a failed build', async () => {
    write('apps/source.js', 'process.exit(3)');
    expect(await run(['start']).result()).toMatchObject({ code: 1, stdout: '' });
  });

  it('leaves no process when a build is interrupted', async () => {
    write('apps/source.js', `console.log('compiling'); setInterval(() => {}, 1000)`);
    const program = run(['start']);
    await program.says(/^compiling/m);
    expect(processesWith(project)).not.toEqual([]);
    expect(await program.stop()).toBe(1);
    expect(processesWith(project)).toEqual([]);
    write('apps/source.js', '');
  });

  it('passes a SIGTERM for npm on to the server', async () => {
    write(
      'bin/fttr.js',
      `const serving = setInterval(() => {}, 1000);
       process.on('SIGTERM', () => { console.log('drained'); clearInterval(serving); });
       console.log('serving');`,
    );
    const npm = new Program('npm', ['start'], { cwd: project });
    await npm.says(/serving/);
    process.kill(npm.child.pid, 'SIGTERM');
    expect((await npm.result()).stdout).toContain('drained');
  });

  it('installs again when a package is missing', async () => {
    rmSync(join(project, 'node_modules/compiler'));
    expect(await stepsOf(run(['build']))).toEqual(['Installing', 'Building']);
  });

  it('never installs over a node_modules that is a link', async () => {
    rmSync(join(project, 'node_modules'), { recursive: true });
    write('elsewhere/compiler/index.js', '');
    symlinkSync('elsewhere', join(project, 'node_modules'));
    expect(await stepsOf(run(['build']))).toEqual(['Building']);
    expect(existsSync(join(project, 'elsewhere/compiler/index.js'))).toBe(true);
  });
});
