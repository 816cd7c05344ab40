import { parentPort, Worker } from 'node:worker_threads';

/** A fresh thread spends longer on loading and warming up than on most computations, and they come in bursts. */
const KEEP_IDLE_MS = 10_000;

const idle = new Map<string, { worker: Worker; retirement: NodeJS.Timeout }>();
let lastRun: Promise<unknown> = Promise.resolve();

function takeThread(file: string): Worker {
  const kept = idle.get(file);
  // An idle thread that fails has nobody to tell.
  if (!kept) return new Worker(file).on('error', () => undefined);
  idle.delete(file);
  clearTimeout(kept.retirement);
  kept.worker.removeAllListeners('exit').ref();
  return kept.worker;
}

function keepThread(file: string, worker: Worker): void {
  const retire = (): void => {
    clearTimeout(retirement);
    idle.delete(file);
    void worker.removeAllListeners('exit').terminate();
  };
  const retirement = setTimeout(retire, KEEP_IDLE_MS).unref();
  worker.once('exit', retire).unref();
  idle.set(file, { worker, retirement });
}

function ask<Output>(worker: Worker, input: unknown, signal?: AbortSignal): Promise<Output> {
  const stop = (): void => void worker.terminate();
  return new Promise<Output>((resolve, reject) => {
    const ended = (): void => reject(new Error('A computation ended without an answer'));
    signal?.addEventListener('abort', stop);
    worker.once('error', reject).once('exit', ended);
    worker.once('message', (output: Output) => {
      worker.off('error', reject).off('exit', ended);
      resolve(output);
    });
    worker.postMessage(input);
  }).finally(() => signal?.removeEventListener('abort', stop));
}

/**
 * Runs a file that calls `answerFromThread`, so that long computations do not hold up requests. Runs
 * take turns: together they never use more than one core. `signal` ends a run early.
 */
export function runInThread<Output>(file: string, input: unknown, signal?: AbortSignal): Promise<Output> {
  const run = lastRun.then(async () => {
    signal?.throwIfAborted();
    const worker = takeThread(file);
    try {
      const output = await ask<Output>(worker, input, signal);
      if (!signal?.aborted) keepThread(file, worker);
      return output;
    } catch (error) {
      void worker.terminate();
      throw error;
    }
  });
  lastRun = run.catch(() => undefined);
  return run;
}

/** `compute` may be called again and again. If it throws, the run fails and the thread ends. */
export function answerFromThread(compute: (input: never) => unknown): void {
  const answer = async (input: unknown): Promise<void> =>
    parentPort!.postMessage(await compute(input as never));
  parentPort!.on('message', (input) => void answer(input));
}
