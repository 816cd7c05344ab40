const { statSync } = require('node:fs');

/** The slowest kinds of file start first, so that no core is idle while the last one ends. */
const SLOW_FIRST = [
  /startup.serve/,
  /test.browser/,
  /test.(queue|released|estate)/,
  /designer/,
  /test|apps.cli/,
  /./,
];

const rankOf = ({ context, path }) =>
  SLOW_FIRST.findIndex((kind) => kind.test(path.slice(context.config.rootDir.length)));
const sizeOf = ({ path }) => statSync(path).size;

module.exports = class {
  sort = (tests) => tests.toSorted((a, b) => rankOf(a) - rankOf(b) || sizeOf(b) - sizeOf(a));
  cacheResults() {}
};
