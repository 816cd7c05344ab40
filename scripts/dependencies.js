const { existsSync, lstatSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, npm } = require('./npm');

const MODULES = join(ROOT, 'node_modules');

const packagesOf = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

/** Whether the installed packages are the locked ones. npm writes its record last, when all are in place. */
function isInstalled({ dev }) {
  // A link means that someone else looks after the packages, and `npm ci` would empty its target.
  if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  const record = join(MODULES, '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(join(ROOT, 'package-lock.json')))
    .filter(([path, locked]) => path && (dev || !(locked.dev || locked.devOptional)))
    .every(([path, locked]) =>
      installed[path]
        ? installed[path].version === locked.version && existsSync(join(ROOT, path))
        : locked.optional || locked.devOptional,
    );
}

async function install() {
  console.error('Installing dependencies…');
  // Under NODE_ENV=production npm would leave out the compiler. No dependency needs its install script.
  await npm(['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'], {
    // `npm pack --dry-run` and `npm install --global` pass their flags down.
    npm_config_dry_run: 'false',
    npm_config_global: 'false',
  });
}

module.exports = { isInstalled, install };
