const { availableParallelism } = require('node:os');
const { paths } = require('./tsconfig.json').compilerOptions;

// Jest's workers inherit these.
process.execArgv.push(...require('./test/support/v8-flags'));

const PURE = 'messages|spectrum|rules|devices';
/** Searches and long property tests, which together take longer than all the others of the pure libraries. */
const SEARCHES = [
  'spectrum/src/design/designer',
  'devices/src/export',
  'devices/src/cabinet/verify',
  'rules/src/band-table',
].map((name) => `<rootDir>/libs/${name}.spec.ts`);

const shared = {
  testEnvironment: '<rootDir>/test/support/environment.js',
  setupFiles: ['<rootDir>/test/support/shared-packages.js'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([alias, [target]]) => [
      `^${alias.replace('*', '(.*)')}$`,
      `<rootDir>/${target.replace('*', '$1')}`,
    ]),
  ),
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};

module.exports = {
  ...shared,
  testTimeout: 120_000,
  // A worker takes a moment to free its heap when the cores are busy.
  workerGracefulExitTimeout: 10_000,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  // Much of a test's time is spent waiting for a server. More than four could use up PostgreSQL's connections.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  projects: [
    {
      ...shared,
      displayName: 'pure',
      roots: ['<rootDir>/libs'],
      testMatch: [`**/libs/@(${PURE})/**/*.spec.ts`],
      testPathIgnorePatterns: SEARCHES,
    },
    { ...shared, displayName: 'searches', roots: ['<rootDir>/libs'], testMatch: SEARCHES },
    { ...shared, displayName: 'files', roots: ['<rootDir>/libs/plant-files'], testMatch: ['**/*.spec.ts'] },
    {
      ...shared,
      displayName: 'system',
      roots: ['apps', 'libs', 'test'].map((folder) => `<rootDir>/${folder}`),
      testMatch: ['**/*.spec.ts'],
      // test/package installs from the registry, so it has a script of its own: test:package.
      testPathIgnorePatterns: [
        '/node_modules/',
        '<rootDir>/test/package/',
        `<rootDir>/libs/(${PURE}|plant-files)/`,
      ],
      globalSetup: '<rootDir>/test/support/global-setup.ts',
      globalTeardown: '<rootDir>/test/support/global-teardown.ts',
    },
  ],
};
