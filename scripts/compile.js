const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, npm } = require('./npm');

const SOURCES = ['apps', 'libs', 'migrations', 'bench', 'examples'];
const SETTINGS = ['package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];
const NOT_BUILT = /^(node_modules|test|\..*|.*\.spec\.tsx?|.*\.(csv|xlsx|gz))$/;
const DIST = join(ROOT, 'dist');
const STAMP = join(DIST, '.sources');

function listFiles(path) {
  const entry = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  return readdirSync(join(ROOT, path))
    .filter((name) => !NOT_BUILT.test(name))
    .sort()
    .flatMap((name) => listFiles(`${path}/${name}`));
}

/** By content, as a checkout or a copy changes the times of files. */
function hashSources() {
  const hash = createHash('sha256');
  for (const path of [...SOURCES, ...SETTINGS].flatMap(listFiles)) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

const isCompiled = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hashSources();

/** Builds into dist/. `clean` first drops all that is there, the output of deleted sources included. */
async function compile({ clean = false } = {}) {
  console.error('Building…');
  const sources = hashSources();
  rmSync(clean ? DIST : STAMP, { recursive: true, force: true });
  for (const script of ['build:server', 'build:dashboard']) {
    await npm(['run', '--silent', '--if-present', script], { NODE_ENV: 'production' });
  }
  writeFileSync(STAMP, sources);
}

module.exports = { isCompiled, compile };
