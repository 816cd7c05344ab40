import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from './eventually';

/** A program that has been started, with what it has printed. */
export abstract class Running {
  stdout = '';
  stderr = '';
  /** Its exit code, or null after a kill, once it and all that share its output have ended. */
  abstract readonly exited: Promise<number | null>;
  protected hasEnded = false;
  protected readonly signals = new Set<NodeJS.Signals>();

  constructor(readonly child: ChildProcess) {
    child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
  }

  get output(): string {
    return this.stdout + this.stderr;
  }

  get hasEndedUntold(): boolean {
    return this.hasEnded && this.signals.size === 0;
  }

  /** Waits for it to print something. */
  says(pattern: RegExp): Promise<RegExpExecArray> {
    return eventually(() => {
      const match = pattern.exec(this.output);
      if (!match && this.hasEnded) throw new Error(`It ended without saying ${pattern}:\n${this.output}`);
      return match;
    }, `a process to print ${pattern}`);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    if (!this.hasEnded) {
      this.signals.add(signal);
      this.child.kill(signal);
    }
    return this.exited;
  }

  async result() {
    return { code: await this.exited, stdout: this.stdout, stderr: this.stderr };
  }
}

/** In a process of its own. */
export class Spawned extends Running {
  readonly exited = once(this.child, 'close').then(([code]) => {
    this.hasEnded = true;
    return code;
  });

  constructor(command: string, args: string[], options: SpawnOptions) {
    super(spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] }));
  }
}
