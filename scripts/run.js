// The entry of the npm scripts. It needs only Node, so that they work in a fresh clone.
const { availableParallelism } = require('node:os');
const { join, resolve } = require('node:path');
const { exclusively } = require('./checkout-lock');
const { compile, isCompiled } = require('./compile');
const { install, isInstalled } = require('./dependencies');
const { ROOT } = require('./npm');

/** Installs and builds what is missing or stale. `dev` asks for the development tools too. */
async function ready({ dev, rebuild = false, clean = false }) {
  if (!rebuild && isCompiled() && isInstalled({ dev })) return;
  await exclusively(async () => {
    const mustCompile = rebuild || !isCompiled();
    if (!isInstalled({ dev: dev || mustCompile })) await install();
    if (mustCompile) await compile({ clean });
  });
}

/** Runs a program in this very process, so that signals reach it and its exit code is ours. */
function become(program, args) {
  process.argv = [process.execPath, join(ROOT, program), ...args];
  require('node:module').runMain();
}

const installPostgres = () =>
  require('../dist/libs/platform/src/embedded/install').installBuildIfPossible({ say: console.error });

function becomeJest(args) {
  process.env.NODE_ENV = 'test';
  become('node_modules/jest/bin/jest.js', args);
}

/** npm passes a signal to its shell, and some shells die of it without passing it on. */
function endWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}

const TASKS = {
  async start(args) {
    await ready({ dev: false });
    // A relative --data-dir is meant from where the user stands.
    process.chdir(process.env.INIT_CWD ?? '.');
    if (!process.env.DATABASE_URL) await installPostgres();
    become('bin/fttr.js', ['serve', ...args]);
  },
  async test(args) {
    await ready({ dev: true });
    await installPostgres();
    becomeJest(args);
  },
  /** The libraries that need no build and no database. */
  async pure(args) {
    if (!isInstalled({ dev: true })) await exclusively(install);
    // Whoever names files gets them, the slow searches too.
    const projects =
      args.length > 0 ? ['pure', 'searches'] : ['pure', `--maxWorkers=${availableParallelism()}`];
    becomeJest([...args, '--selectProjects', ...projects]);
  },
  /** Adds the release that is built in a folder to test/released/fixtures. */
  async record([folder]) {
    if (!folder) throw new Error('Name the folder of a built checkout of the release.');
    process.env.FTTR_RELEASE_DIR = resolve(folder);
    await TASKS.test(['--testMatch', '**/test/released/record.ts']);
  },
  async bench(args) {
    await ready({ dev: true });
    become('dist/bench/main.js', args);
  },
  build: () => ready({ dev: true, rebuild: true }),
  pack: () => ready({ dev: true, rebuild: true, clean: true }),
  /** This is all that npm runs for an install from git. After `npm ci --omit=dev` there is no compiler. */
  async prepare() {
    // In that case npm links its temporary clone into place, and then unpacks the package over it.
    if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
      throw new Error(
        'npm cannot build a global package from git. Run "npm pack GIT_URL", and install that.',
      );
    }
    const omitsDev = isInstalled({ dev: false }) && !isInstalled({ dev: true });
    if (!omitsDev) await ready({ dev: true });
  },
};

const [task, ...args] = process.argv.slice(2);
endWithParent();
TASKS[task](args).catch((error) => {
  console.error(error instanceof TypeError ? error : error.message);
  process.exitCode = 1;
});
