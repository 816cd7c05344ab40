import { statfsSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

const MB = 2 ** 20;

export interface Machine {
  memoryMb: number;
  cores: number;
  freeDiskMb: number;
  /** Containers often have 64 MB of POSIX shared memory, which one parallel join exhausts. */
  hasSmallSharedMemory: boolean;
}

function freeMb(path: string): number {
  try {
    const { bavail, bsize } = statfsSync(path);
    return (bavail * bsize) / MB;
  } catch {
    return 0;
  }
}

export function measureMachine(dataDir: string): Machine {
  return {
    memoryMb: Math.min(totalmem(), process.constrainedMemory() || Infinity) / MB,
    cores: availableParallelism(),
    freeDiskMb: freeMb(dataDir),
    hasSmallSharedMemory: process.platform === 'linux' && freeMb('/dev/shm') < 1024,
  };
}

const megabytes = (wanted: number, min: number, max: number): string =>
  `${Math.round(Math.min(Math.max(wanted, min), max))}MB`;

/** A postgresql.conf for a plant of up to ten million lines, on a machine shared with the server. */
export function renderSettings(machine: Machine, durable: boolean): string {
  const { memoryMb, cores, freeDiskMb } = machine;
  const settings = {
    max_connections: 200,
    shared_buffers: megabytes(durable ? memoryMb / 8 : 0, 128, 4096),
    effective_cache_size: megabytes(memoryMb / 2, 128, Infinity),
    work_mem: megabytes(memoryMb / 256, 4, 128),
    maintenance_work_mem: megabytes(memoryMb / 32, 64, 1024),
    ...(machine.hasSmallSharedMemory && { dynamic_shared_memory_type: 'sysv' }),
    max_parallel_workers_per_gather: Math.min(cores - 1, 4),
    // An import writes gigabytes; a checkpoint in the middle of it writes every page again.
    max_wal_size: megabytes(freeDiskMb / 8, 256, 8192),
    checkpoint_timeout: '15min',
    fsync: durable ? 'on' : 'off',
    synchronous_commit: 'on',
    random_page_cost: 1.1,
    // Compiling costs more than it saves on statements that take milliseconds.
    jit: 'off',
    timezone: 'UTC',
    log_timezone: 'UTC',
    log_checkpoints: 'off',
  };
  return [
    '# fttr rewrites this file at every start. ALTER SYSTEM overrides it, and is kept.',
    ...Object.entries(settings).map(([name, value]) => `${name} = '${value}'`),
    '',
  ].join('\n');
}
