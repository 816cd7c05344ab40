import type { Config } from './config';
import type { Lane } from './queue/task';

/** How a process divides its connections to PostgreSQL. Each part has a pool, so none can starve another. */
export interface Shares {
  requests: number;
  jobs: number;
  queue: number;
}

/** What the process runs. A monitor is a worker's health port. */
export interface Duties {
  api: boolean;
  worker: boolean;
  monitor?: boolean;
}

type BudgetConfig = Pick<Config, 'auditConcurrency' | 'databasePoolSize' | 'redisUrl'>;

export const WANTED_FOR_REQUESTS = 16;
const MIN_FOR_REQUESTS = 2;
/** A long task, a short one, and a spare. */
const MIN_FOR_JOBS = 3;
/** A task holds one connection throughout, and now and then needs a second for a moment. */
const SPARES = 2;
/** PgBouncer lends 20 by default, and does not tell its clients how many. */
const DEFAULT_BEHIND_POOLER = 10;

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export const totalOf = ({ requests, jobs, queue }: Shares): number => requests + jobs + queue;

const wantedSlots = ({ auditConcurrency }: BudgetConfig): Record<Lane, number> => ({
  audits: auditConcurrency,
  bulk: 2,
  upkeep: 2,
  deliveries: 2,
});

/**
 * Divides FTTR_DATABASE_POOL_SIZE. Where that is unset, each part gets what it can use, within what the
 * server allows. A budget too small to work is exceeded.
 */
export function shareConnections(
  config: BudgetConfig,
  { api, worker, monitor = false }: Duties,
  server: { connectionLimit: number; isPooled: boolean },
): Shares {
  const queue = config.redisUrl ? 0 : 1;
  const forMonitor = Number(monitor);
  const wantedForJobs = worker ? sum(Object.values(wantedSlots(config))) + SPARES : 0;
  const wanted = (api ? WANTED_FOR_REQUESTS : forMonitor) + wantedForJobs + queue;
  const allowed = Math.min(server.connectionLimit, server.isPooled ? DEFAULT_BEHIND_POOLER : Infinity);
  const budget = config.databasePoolSize ?? Math.min(wanted, allowed);

  const free = budget - queue;
  const offered = api ? Math.ceil(free / 2) : free - forMonitor;
  // With all that is wanted, jobs take their part even where that is more than half.
  const jobs = budget >= wanted ? wantedForJobs : Math.min(wantedForJobs, Math.max(offered, MIN_FOR_JOBS));
  return { requests: api ? Math.max(free - jobs, MIN_FOR_REQUESTS) : forMonitor, jobs, queue };
}

/** How many tasks a worker runs at once. */
export interface TaskLimits {
  all: number;
  /** Of audits and bulk work together. It leaves room for the short tasks of the other lanes. */
  long: number;
  byLane: Record<Lane, number>;
}

export const LONG_LANES: readonly Lane[] = ['audits', 'bulk'];

/** Tasks never hold every connection, or each could be waiting for a second one. */
export function limitTasks(config: BudgetConfig, connections: number): TaskLimits {
  const all = connections - (connections >= 8 ? SPARES : 1);
  const byLane = wantedSlots(config);
  for (const lane of LONG_LANES) byLane[lane] = Math.min(byLane[lane], Math.max(all - 2, 1));
  return { all, long: all - 1, byLane };
}
