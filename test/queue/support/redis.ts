import { Redis } from 'ioredis';
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { eventually } from '../../support/eventually';
import { freePort } from '../../support/ports';

export const ON_REDIS = process.env.FTTR_TEST_QUEUE === 'redis';
export const hasRedis = () => spawnSync('redis-server', ['--version']).status === 0;

/** A redis-server on loopback, set up as in docker-compose.yml: it has a password and saves nothing. */
export class TestRedis {
  private readonly password = randomBytes(12).toString('hex');
  private port?: number;
  private child?: ChildProcess;

  get url(): string {
    return `redis://:${this.password}@127.0.0.1:${this.port}`;
  }

  /** After a kill, it comes back empty on the same port. */
  async start(): Promise<void> {
    this.port ??= await freePort();
    const settings = { bind: '127.0.0.1', port: String(this.port), requirepass: this.password, save: '' };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
    const child = (this.child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] }));
    await once(child, 'spawn');
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    await eventually(() => {
      if (child.exitCode !== null) throw new Error(`redis-server did not start:\n${output}`);
      return output.includes('Ready to accept connections');
    }, 'Redis to start');
  }

  async kill(): Promise<void> {
    if (this.child?.kill('SIGKILL')) await once(this.child, 'exit');
  }

  /** Its connections stay open, and nothing on them is answered. */
  freeze(): void {
    this.child.kill('SIGSTOP');
  }

  thaw(): void {
    this.child.kill('SIGCONT');
  }

  async command(name: string, ...args: string[]): Promise<unknown> {
    const client = new Redis(this.url, { enableReadyCheck: false });
    try {
      return await client.call(name, ...args);
    } finally {
      client.disconnect();
    }
  }
}
