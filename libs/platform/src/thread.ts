import { parentPort, Worker, workerData } from 'node:worker_threads';

let lastRun: Promise<unknown> = Promise.resolve();

/**
 * Runs a file that calls `answerFromThread`, so that long computations do not hold up requests. Runs
 * take turns: together they never use more than one core. `signal` ends a run early.
 */
export function runInThread<Output>(file: string, input: unknown, signal?: AbortSignal): Promise<Output> {
  const run = lastRun.then(
    () =>
      new Promise<Output>((resolve, reject) => {
        signal?.throwIfAborted();
        const worker = new Worker(file, { workerData: input });
        const stop = (): void => void worker.terminate();
        signal?.addEventListener('abort', stop);
        worker
          .once('message', resolve)
          .once('error', reject)
          .once('exit', () => {
            signal?.removeEventListener('abort', stop);
            reject(new Error('A computation ended without an answer'));
          });
      }),
  );
  lastRun = run.catch(() => undefined);
  return run;
}

export async function answerFromThread(compute: (input: never) => unknown): Promise<void> {
  parentPort!.postMessage(await compute(workerData as never));
}
