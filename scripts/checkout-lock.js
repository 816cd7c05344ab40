const { readFileSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { ROOT } = require('./npm');

const LOCK = join(ROOT, '.preparing');

function tryLock() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    return false;
  }
}

function isHolderAlive() {
  try {
    const pid = Number.parseInt(readFileSync(LOCK, 'utf8'));
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** `npm start` and `npm test` in two terminals of a fresh clone must not install over each other. */
async function exclusively(work) {
  for (let attempt = 0; !tryLock(); attempt++) {
    if (attempt === 1) console.error(`Waiting for the install or build of the process named in ${LOCK}…`);
    await sleep(500);
    if (!isHolderAlive()) rmSync(LOCK, { force: true });
  }
  try {
    await work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

module.exports = { exclusively };
