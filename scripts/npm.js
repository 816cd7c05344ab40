const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { join } = require('node:path');

const ROOT = join(__dirname, '..');
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs npm in the checkout, with its output on stderr. It gets a process group of its own, so that a
 * signal to this process ends all that npm has started.
 */
async function npm(args, env = {}) {
  const isWindows = process.platform === 'win32';
  const child = spawn('npm', args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', process.stderr, process.stderr],
    detached: !isWindows,
    shell: isWindows,
  });
  let interruption;
  const interrupt = (signal) => {
    interruption = signal;
    try {
      process.kill(isWindows ? child.pid : -child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const [code] = await once(child, 'exit');
  for (const signal of SIGNALS) process.off(signal, interrupt);
  if (interruption) throw new Error(`Stopped by ${interruption}.`);
  if (code !== 0) throw new Error(`"npm ${args.join(' ')}" failed.`);
}

module.exports = { ROOT, npm };
