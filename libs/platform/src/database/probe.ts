import { NoConnectionError } from './database-errors';

const PROBE_TIMEOUT_MS = 5000;

/** For health checks: a PostgreSQL that keeps its connections open and says nothing counts as down. */
export async function probe<T>(question: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new NoConnectionError('The database does not answer')), PROBE_TIMEOUT_MS);
  });
  try {
    return await Promise.race([question, silence]);
  } finally {
    clearTimeout(timer);
  }
}
