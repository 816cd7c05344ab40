import type { SpawnOptions } from 'node:child_process';
import { fttrArgs } from '../support/fttr-process';
import { Spawned } from '../support/running';
import { Api, type Reply } from '../support/server';

const running = new Set<Program>();
afterAll(() => Promise.all([...running].map((program) => program.stop('SIGKILL'))));

/** A process as a terminal starts it: in a group of its own, which a signal reaches whole. */
export class Program extends Spawned {
  constructor(command: string, args: string[], { env, ...options }: SpawnOptions = {}) {
    // Tests themselves run under npm, whose variables would steer another npm.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_|LANG$|LC_|NODE_ENV$)/.test(name),
    );
    super(command, args, { ...options, env: { ...Object.fromEntries(inherited), ...env }, detached: true });
    running.add(this);
    void this.exited.then(() => running.delete(this));
  }

  override stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    process.kill(-this.child.pid, signal);
    return this.exited;
  }

  /** Its stdout, or a failure with its stderr. */
  async stdoutOfSuccess(): Promise<string> {
    if ((await this.exited) !== 0) throw new Error(`It failed:\n${this.output}`);
    return this.stdout;
  }
}

/** The built command. */
export const fttr = (args: string[], env: NodeJS.ProcessEnv = {}): Program =>
  new Program(process.execPath, fttrArgs(args), { env });

/** Waits for a server's welcome, and reads from it what a user would. */
export async function welcomeOf(server: Program): Promise<{ url: string; token: string }> {
  const [, url] = await server.says(/listening on (\S+)[^]*Sign in/);
  return { url, token: /#token=(\S+)/.exec(server.stdout)?.[1] ?? '' };
}

export const call = (url: string, token: string, method = 'GET', body?: object): Promise<Reply> =>
  new Api(url, token).request(method, '', body);
