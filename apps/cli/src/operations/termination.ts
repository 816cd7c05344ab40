import { once } from 'node:events';

const DRAIN_LIMIT_MS = 30_000;
/** One Ctrl-C under npm arrives twice: from the terminal, and from npm. */
const ECHO_MS = 1000;
const EXIT_DELAY_MS = 200;

/**
 * Aborts when the process is asked to end, which from then on is the caller's job. A second Ctrl-C, or
 * draining for too long, ends it at once: nothing acknowledged is lost, and unfinished work resumes.
 */
export function watchForTermination(): AbortSignal {
  const termination = new AbortController();
  let askedAt = 0;
  const giveUp = (): never => {
    console.error('fttr: Stopped before draining had finished.');
    process.exit(1);
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (!termination.signal.aborted) {
        askedAt = performance.now();
        setTimeout(giveUp, DRAIN_LIMIT_MS).unref();
        termination.abort(new Error('Interrupted. Nothing was changed.'));
      } else if (signal === 'SIGINT' && performance.now() - askedAt > ECHO_MS) {
        giveUp();
      }
    });
  }
  return termination.signal;
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}

/** For when all is closed: a BullMQ worker that is closed just after its start leaves a timer running. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), EXIT_DELAY_MS).unref();
}
