// Preloaded into the fttr processes that tests start, which spend most of their start on finding and compiling
// the same two thousand modules. Node 22 has the compile cache built in; Node 20 has not.
const { hash } = require('node:crypto');
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { dirname, join, sep } = require('node:path');
const v8 = require('node:v8');
const { Script } = require('node:vm');
const { threadId } = require('node:worker_threads');

const ROOT = join(__dirname, '../..');
const FOLDER = join(ROOT, 'dist/.code-cache');
const PACKAGES = `${sep}node_modules${sep}`;

function load(name) {
  try {
    return readFileSync(join(FOLDER, name));
  } catch {
    return undefined;
  }
}

/** In one step, as other processes are reading. */
function save(name, content) {
  const draft = join(FOLDER, `${process.pid}-${threadId}`);
  writeFileSync(draft, content);
  renameSync(draft, join(FOLDER, name));
}

// What one package requires of another changes only with the lock file.
const pathsName = hash('sha1', ROOT + readFileSync(join(ROOT, 'package-lock.json'), 'latin1'));
const paths = JSON.parse(load(pathsName) ?? '{}');
const knownPaths = Object.keys(paths).length;
const resolve = Module._resolveFilename;
Module._resolveFilename = function (request, parent, isMain, options) {
  const find = () => resolve.call(this, request, parent, isMain, options);
  return !options && parent?.path?.includes(PACKAGES)
    ? (paths[`${parent.path}\0${request}`] ??= find())
    : find();
};

const uncached = [];
const compile = Module.prototype._compile;
Module.prototype._compile = function (source, filename, format) {
  // A Script can neither be an ES module nor load one.
  if (format === 'module' || source.startsWith('#!') || source.includes('import(')) {
    return compile.call(this, source, filename, format);
  }
  const name = hash('sha1', `${v8.cachedDataVersionTag()} ${filename} ${source}`);
  const cachedData = load(name);
  const script = new Script(Module.wrap(source), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.push({ name, script });

  const require = (request) => this.require(request);
  require.resolve = (...args) => Module.createRequire(filename).resolve(...args);
  Object.assign(require, { main: process.mainModule, cache: Module._cache, extensions: Module._extensions });
  return script
    .runInThisContext()
    .call(this.exports, this.exports, require, this, filename, dirname(filename));
};

/** As late as may be, so that the functions that have run are in the cache too. */
function saveCode() {
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, script } of uncached.splice(0)) save(name, script.createCachedData());
}

// Code is good only under the flags that it was compiled with.
const { setFlagsFromString } = v8;
v8.setFlagsFromString = (flags) => {
  saveCode();
  setFlagsFromString(flags);
};

function saveAll() {
  saveCode();
  if (Object.keys(paths).length > knownPaths) save(pathsName, JSON.stringify(paths));
}

process.on('exit', saveAll);
// A thread is ended from outside, and hears nothing of it.
if (threadId !== 0) setImmediate(saveAll);
