/* global jest, requireOnce */
// Loaded once for all files of a worker: they take longer to load and warm up than many files take to run.
const PACKAGES = [
  '@nestjs/common',
  'bullmq',
  'fast-check',
  'fflate',
  'iconv-lite',
  'pg',
  'playwright-core',
  'tar',
  'typeorm',
  'yaml',
  'zod',
];

for (const name of PACKAGES) jest.doMock(name, () => requireOnce(name));
