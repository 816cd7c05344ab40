import pino, { type Logger } from 'pino';
import type { Config } from './config';

export type Log = Logger;

/** The injection token of `Log`. */
export const LOG = Symbol('log');

/** What went wrong, in words. A refused connection to a name with two addresses has no message of its own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** JSON lines on stderr. */
export function createLog({ logLevel }: Pick<Config, 'logLevel'>): Log {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: {
        // Driver errors carry their query's parameters and the connection's password; neither is logged.
        err: (error: unknown) => ({
          message: causeOf(error),
          stack: error instanceof Error ? error.stack : undefined,
        }),
      },
    },
    pino.destination({ fd: 2, sync: true }),
  );
}

/** Node prints a library's warnings as plain text, which would break a log of JSON lines. */
export function logProcessWarnings(log: Log): void {
  process.removeAllListeners('warning');
  process.on('warning', ({ name, message }) => log.warn({ name }, message));
}
