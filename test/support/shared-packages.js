/* global jest, requireOnce */
// Loaded once for all files of a worker: they take longer to load and warm up than many files take to run.
// What they throw is no `instanceof Error` in a file, so the database's and the queue's packages are not here.
const PACKAGES = ['@nestjs/common', 'fast-check', 'fflate', 'iconv-lite', 'playwright-core', 'yaml', 'zod'];

for (const name of PACKAGES) jest.doMock(name, () => requireOnce(name));
