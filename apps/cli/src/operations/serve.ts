import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { createLog, logProcessWarnings } from '#platform/log';
import type { RunningWorker } from '#worker/worker';
import { type DeploymentFlags, readDeployment, withDatabase } from './deployment';
import { keepHeapSmall } from './heap';
import { explainListenError } from './listen-error';
import { exitSoon, untilAborted, watchForTermination } from './termination';
import { welcome } from './welcome';

/** Serves until the process is asked to end; then drains the API and the worker, and stops the database last. */
export async function serve(options: DeploymentFlags & { worker: boolean }): Promise<void> {
  keepHeapSmall();
  const deployment = readDeployment(options);
  const termination = watchForTermination();
  const log = createLog(deployment);
  logProcessWarnings(log);
  let embedded: EmbeddedPostgres | undefined;
  const startEmbedded = async (dataDir: string): Promise<EmbeddedPostgres> =>
    (embedded = await EmbeddedPostgres.start({ dataDir, onTrouble: (message) => log.error(message) }));

  await withDatabase(deployment, startEmbedded, async (databaseUrl, server) => {
    // Loaded only now, so that a bad setting or a folder in use is reported at once.
    const [{ startApi }, { startWorker }, { planConnections }] = await Promise.all([
      import('#api/api'),
      import('#worker/worker'),
      import('./connections.js'),
    ]);
    if (termination.aborted) return;
    const config = { ...deployment, databaseUrl };
    const shares = planConnections(config, { api: true, worker: options.worker }, server, log);
    const api = await startApi({ ...config, databasePoolSize: shares.requests }).catch((error: unknown) =>
      explainListenError(error, deployment),
    );
    let worker: RunningWorker | undefined;
    try {
      // At once, as the first token is stored by now and can be shown only this once.
      console.log(welcome(api, deployment, options, embedded?.build));
      if (options.worker) worker = await startWorker(config, shares.jobs);
      await untilAborted(termination);
      log.info('Draining');
    } finally {
      await Promise.all([api.close(), worker?.close()]);
    }
  }).finally(exitSoon);
}
