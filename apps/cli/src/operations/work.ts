import { joinEmbedded } from '#platform/embedded/running-database';
import { createLog } from '#platform/log';
import { startWorker } from '#worker/worker';
import { readDeployment, withDatabase, type DeploymentFlags } from './deployment';
import { untilAborted, watchForTermination } from './termination';

/** Takes queued work until the process is asked to end, then drains. */
export async function work(flags: DeploymentFlags): Promise<void> {
  const deployment = readDeployment(flags);
  await withDatabase(deployment, joinEmbedded, async (databaseUrl) => {
    const termination = watchForTermination();
    const worker = await startWorker({ ...deployment, databaseUrl });
    console.log('fttr worker is ready');
    await untilAborted(termination);
    createLog(deployment).info('Draining');
    await worker.close();
  });
}
