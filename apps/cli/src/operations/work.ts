import { joinEmbedded } from '#platform/embedded/running-database';
import { createLog } from '#platform/log';
import { startWorker } from '#worker/worker';
import { readDeployment, withDatabase, type DeploymentFlags } from './deployment';
import { keepHeapSmall } from './heap';
import { explainListenError } from './listen-error';
import { startMonitor } from './monitor';
import { exitSoon, untilAborted, watchForTermination } from './termination';

/** Takes queued work until the process is asked to end, then drains. It listens only if given `--port`. */
export async function work(flags: DeploymentFlags): Promise<void> {
  keepHeapSmall();
  const deployment = readDeployment(flags);
  const { host, port } = deployment;
  await withDatabase(deployment, joinEmbedded, async (databaseUrl) => {
    const termination = watchForTermination();
    const monitor =
      flags.port === undefined
        ? undefined
        : await startMonitor(databaseUrl, host, port).catch((error: unknown) =>
            explainListenError(error, deployment),
          );
    try {
      const worker = await startWorker({ ...deployment, databaseUrl });
      console.log(`fttr worker is ready${monitor ? `; health and metrics are on port ${monitor.port}` : ''}`);
      await untilAborted(termination);
      createLog(deployment).info('Draining');
      await worker.close();
    } finally {
      await monitor?.close();
    }
  }).finally(exitSoon);
}
