import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROOT = join(__dirname, '../..');

/** The caller's own settings must not reach the process under test, except for its choice of PostgreSQL. */
const cleanEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(FTTR_(?!POSTGRES_BIN|CACHE_DIR)|DATABASE_URL|REDIS_URL)/.test(name),
    ),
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

/** A real process, with what it has printed. */
export class Spawned {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  /** Its exit code, or null after a kill, once it and all that share its output have ended. */
  readonly exited: Promise<number | null>;
  private hasEnded = false;

  constructor(command: string, args: string[], options: SpawnOptions) {
    this.child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = once(this.child, 'close').then(([code]) => {
      this.hasEnded = true;
      return code;
    });
  }

  /** Waits for the process to print something. */
  says(pattern: RegExp): Promise<RegExpExecArray> {
    return eventually(() => {
      const match = pattern.exec(this.stdout + this.stderr);
      if (!match && this.hasEnded)
        throw new Error(`It ended without saying ${pattern}:\n${this.stdout}${this.stderr}`);
      return match;
    }, `a process to print ${pattern}`);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }

  async result() {
    return { code: await this.exited, stdout: this.stdout, stderr: this.stderr };
  }
}

/** What Node is given to run the built `fttr` command. */
export const fttrArgs = (args: string[], root = ROOT): string[] => [
  ...(root === ROOT ? ['--require', join(__dirname, 'code-cache.js')] : []),
  join(root, 'bin/fttr.js'),
  ...args,
];

/** The built `fttr` command. */
export class FttrProcess extends Spawned {
  constructor(args: string[], env: Record<string, string | undefined> = {}, root = ROOT) {
    super(process.execPath, fttrArgs(args, root), {
      cwd: root,
      env: { ...cleanEnv(), ...env },
    });
  }

  get output(): string {
    return this.stdout + this.stderr;
  }
}

/** Runs a command to its end. */
export const runFttr = (args: string[], env: Record<string, string | undefined> = {}) =>
  new FttrProcess(args, env).result();
