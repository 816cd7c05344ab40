import { startApi } from '#api/api';
import { errorCode } from '#platform/database/database-errors';
import { EmbeddedPostgres } from '#platform/embedded/embedded-postgres';
import { createLog } from '#platform/log';
import { startWorker, type RunningWorker } from '#worker/worker';
import { readDeployment, withDatabase, type Deployment, type DeploymentFlags } from './deployment';
import { untilAborted, watchForTermination } from './termination';
import { welcome } from './welcome';

function explainListenError(error: unknown, { host, port }: Deployment): never {
  const explanation = {
    EADDRINUSE: `Port ${port} on ${host} is in use. Stop what is using it, or choose another with --port.`,
    EACCES: `This user may not listen on port ${port}. Choose another with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this machine. Choose another with --host.`,
    ENOTFOUND: `${host} is not a name of this machine. Choose another with --host.`,
  }[errorCode(error)];
  const isFromListening = ['listen', 'getaddrinfo'].includes((error as NodeJS.ErrnoException).syscall ?? '');
  throw explanation && isFromListening ? new Error(explanation) : error;
}

/** Serves until the process is asked to end; then drains the API and the worker, and stops the database last. */
export async function serve(options: DeploymentFlags & { worker: boolean }): Promise<void> {
  const deployment = readDeployment(options);
  const termination = watchForTermination();
  const log = createLog(deployment);
  const startEmbedded = (dataDir: string): Promise<EmbeddedPostgres> =>
    EmbeddedPostgres.start({ dataDir, onTrouble: (message) => log.error(message) });

  await withDatabase(deployment, startEmbedded, async (databaseUrl) => {
    if (termination.aborted) return;
    const config = { ...deployment, databaseUrl };
    const api = await startApi(config).catch((error: unknown) => explainListenError(error, deployment));
    let worker: RunningWorker | undefined;
    try {
      // At once, as the first token is stored by now and can be shown only this once.
      console.log(welcome(api, deployment, options));
      if (options.worker) worker = await startWorker(config);
      await untilAborted(termination);
      log.info('Draining');
    } finally {
      await Promise.all([api.close(), worker?.close()]);
    }
  });
}
