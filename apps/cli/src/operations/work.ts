import { joinEmbedded } from '#platform/embedded/running-database';
import { createLog, logProcessWarnings } from '#platform/log';
import { startWorker } from '#worker/worker';
import { planConnections } from './connections';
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
  const log = createLog(deployment);
  logProcessWarnings(log);
  await withDatabase(deployment, joinEmbedded, async (databaseUrl, server) => {
    const duties = { api: false, worker: true, monitor: flags.port !== undefined };
    const shares = planConnections(deployment, duties, server, log);
    const termination = watchForTermination();
    const monitor = !duties.monitor
      ? undefined
      : await startMonitor(databaseUrl, host, port).catch((error: unknown) =>
          explainListenError(error, deployment),
        );
    try {
      const worker = await startWorker({ ...deployment, databaseUrl }, shares.jobs);
      console.log(`fttr worker is ready${monitor ? `; health and metrics are on port ${monitor.port}` : ''}`);
      await untilAborted(termination);
      log.info('Draining');
      await worker.close();
    } finally {
      await monitor?.close();
    }
  }).finally(exitSoon);
}
