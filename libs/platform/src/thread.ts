import { parentPort, Worker, workerData } from 'node:worker_threads';

let lastRun: Promise<unknown> = Promise.resolve();

/**
 * Runs a file that calls `answerFromThread`, so that long computations do not hold up requests. Runs
 * take turns: together they never use more than one core.
 */
export function runInThread<Output>(file: string, input: unknown): Promise<Output> {
  const run = lastRun.then(
    () =>
      new Promise<Output>((resolve, reject) => {
        new Worker(file, { workerData: input })
          .once('message', resolve)
          .once('error', reject)
          .once('exit', () => reject(new Error('A computation ended without an answer')));
      }),
  );
  lastRun = run.catch(() => undefined);
  return run;
}

export function answerFromThread(compute: (input: never) => unknown): void {
  parentPort!.postMessage(compute(workerData as never));
}
