import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../support/fttr-process';
import { untilPasses } from './processes';

const running = new Set<Program>();
afterAll(() => Promise.all([...running].map((program) => program.stop('SIGKILL'))));

/** A real process, in a process group of its own, with what it has printed. */
export class Program {
  stdout = '';
  stderr = '';
  readonly pid: number;
  /** Its exit code, once it and all that share its output have ended. */
  readonly ended: Promise<number | null>;

  constructor(command: string, args: string[], { env, ...options }: SpawnOptions = {}) {
    // Tests themselves run under npm, whose variables would steer another npm.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_|LANG$|LC_|NODE_ENV$)/.test(name),
    );
    const child = spawn(command, args, {
      ...options,
      env: { ...Object.fromEntries(inherited), ...env },
      detached: true,
    });
    child.stdout!.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr!.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.pid = child.pid!;
    running.add(this);
    this.ended = once(child, 'close').then(([code]) => {
      running.delete(this);
      return code;
    });
  }

  /** Waits until stdout matches. */
  async says(pattern: RegExp): Promise<RegExpExecArray> {
    await untilPasses(() => running.has(this) && expect(this.stdout).toMatch(pattern));
    const match = pattern.exec(this.stdout);
    if (!match) throw new Error(`It ended without saying ${pattern}:\n${this.stdout}${this.stderr}`);
    return match;
  }

  /** Signals the whole group, as a terminal does. */
  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    process.kill(-this.pid, signal);
    return this.ended;
  }

  async result() {
    return { code: await this.ended, stdout: this.stdout, stderr: this.stderr };
  }

  /** Its stdout, or a failure with its stderr. */
  async output(): Promise<string> {
    if ((await this.ended) !== 0) throw new Error(`It failed:\n${this.stdout}${this.stderr}`);
    return this.stdout;
  }
}

/** The built command. */
export const fttr = (args: string[], env: NodeJS.ProcessEnv = {}): Program =>
  new Program(process.execPath, [join(ROOT, 'bin/fttr.js'), ...args], { env });

/** Waits for a server's welcome, and reads from it what a user would. */
export async function welcomeOf(server: Program): Promise<{ url: string; token: string }> {
  const [, url] = await server.says(/listening on (\S+)[^]*Sign in/);
  return { url, token: /#token=(\S+)/.exec(server.stdout)?.[1] ?? '' };
}

export async function call(url: string, token: string, method = 'GET', body?: object) {
  const response = await fetch(url, {
    method,
    headers: { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
  });
  return { status: response.status, body: (await response.json()) as any };
}
