import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROOT = join(__dirname, '../..');

/** The caller's own settings must not reach the process under test. */
const cleanEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(FTTR_|DATABASE_URL|REDIS_URL)/.test(name)),
  );

/** Polls until `check` returns something truthy, and returns that. The deadline only ends a hung test. */
export async function eventually<T>(
  check: () => T | Promise<T>,
  what = String(check),
): Promise<NonNullable<T>> {
  const start = Date.now();
  for (;;) {
    const result = await check();
    if (result) return result;
    const waitedMs = Date.now() - start;
    if (waitedMs > 60_000) throw new Error(`Gave up waiting for ${what}`);
    // Ever more slowly, as each look takes CPU from the work that it waits for.
    await sleep(Math.min(20 + waitedMs / 5, 200));
  }
}

/** The built `fttr` command, as a real process. */
export class FttrProcess {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  /** Resolves to the exit code, or to null after a kill. */
  readonly exited: Promise<number | null>;

  constructor(args: string[], env: Record<string, string | undefined> = {}, root = ROOT) {
    this.child = spawn(process.execPath, [join(root, 'bin/fttr.js'), ...args], {
      cwd: root,
      env: { ...cleanEnv(), ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = once(this.child, 'close').then(([code]) => code);
  }

  get output(): string {
    return this.stdout + this.stderr;
  }

  /** Waits for the process to print something. */
  says(pattern: RegExp): Promise<RegExpExecArray> {
    return eventually(() => {
      const match = pattern.exec(this.output);
      if (!match && this.child.exitCode !== null) throw new Error(`fttr exited early:\n${this.output}`);
      return match;
    }, `fttr to print ${pattern}`);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Runs a command to its end. */
export async function runFttr(args: string[], env: Record<string, string | undefined> = {}) {
  const run = new FttrProcess(args, env);
  const code = await run.exited;
  return { code, stdout: run.stdout, stderr: run.stderr };
}
