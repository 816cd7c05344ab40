import { loadConfig } from './config';
import { limitTasks, shareConnections, totalOf } from './connection-budget';

const BOTH = { api: true, worker: true };
const ROOMY = { connectionLimit: 197, isPooled: false };

it.each([
  [{}, BOTH, ROOMY, { requests: 16, jobs: 10, queue: 1 }],
  [{}, BOTH, { ...ROOMY, connectionLimit: 10 }, { requests: 4, jobs: 5, queue: 1 }],
  [{}, BOTH, { ...ROOMY, isPooled: true }, { requests: 4, jobs: 5, queue: 1 }],
  [{ FTTR_DATABASE_POOL_SIZE: '50' }, BOTH, ROOMY, { requests: 39, jobs: 10, queue: 1 }],
  [{ FTTR_DATABASE_POOL_SIZE: '2' }, BOTH, ROOMY, { requests: 2, jobs: 3, queue: 1 }],
  [{ FTTR_AUDIT_CONCURRENCY: '32' }, BOTH, ROOMY, { requests: 16, jobs: 40, queue: 1 }],
  [
    { REDIS_URL: 'redis://127.0.0.1' },
    { api: true, worker: false },
    ROOMY,
    { requests: 16, jobs: 0, queue: 0 },
  ],
  [{}, { api: false, worker: true, monitor: true }, ROOMY, { requests: 1, jobs: 10, queue: 1 }],
])('under %j, a process with %j on %j shares its connections so', (env, duties, server, shares) => {
  expect(shareConnections(loadConfig(env), duties, server)).toEqual(shares);
});

it('keeps to every budget from 6 up, and always leaves a spare connection and a slot for short tasks', () => {
  for (const auditConcurrency of [1, 2, 64]) {
    for (const duties of [BOTH, { api: false, worker: true, monitor: true }]) {
      for (let databasePoolSize = 6; databasePoolSize <= 100; databasePoolSize++) {
        const config = { auditConcurrency, databasePoolSize, redisUrl: undefined };
        const shares = shareConnections(config, duties, ROOMY);
        const { all, long, byLane } = limitTasks(config, shares.jobs);
        expect(totalOf(shares)).toBeLessThanOrEqual(databasePoolSize);
        expect([shares.jobs > all, all > long, long > 0]).toEqual([true, true, true]);
        // From 10 up, neither audits nor bulk work can keep the other waiting.
        if (databasePoolSize >= 10) expect(Math.max(byLane.audits, byLane.bulk)).toBeLessThan(long);
      }
    }
  }
});
