import { renderSettings } from './settings';

describe('the settings of the embedded PostgreSQL', () => {
  it('fit a small container', () => {
    const text = renderSettings(
      { memoryMb: 512, cores: 1, freeDiskMb: 1000, hasSmallSharedMemory: true },
      true,
    );
    expect(text).toContain(`shared_buffers = '128MB'`);
    expect(text).toContain(`max_wal_size = '256MB'`);
    expect(text).toContain(`max_parallel_workers_per_gather = '0'`);
    expect(text).toContain(`dynamic_shared_memory_type = 'sysv'`);
  });

  it('grow with the machine, up to what ten million lines need', () => {
    const machine = { memoryMb: 16_384, cores: 64, freeDiskMb: 1e6, hasSmallSharedMemory: false };
    expect(renderSettings(machine, true)).toContain(`shared_buffers = '2048MB'`);
    expect(renderSettings({ ...machine, memoryMb: 1e6 }, true)).toContain(`shared_buffers = '4096MB'`);
    expect(renderSettings(machine, true)).toContain(`max_wal_size = '8192MB'`);
  });
});
