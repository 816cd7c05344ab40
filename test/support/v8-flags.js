/** For processes that live for seconds and share their cores, V8 optimises too soon and collects too often. */
module.exports = [
  // Later versions have no such flag, and a cheaper compiler for code that is only warm.
  ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=1000000'] : []),
  '--min-semi-space-size=16',
  '--initial-old-space-size=400',
  '--single-threaded-gc',
  '--no-flush-bytecode',
];
