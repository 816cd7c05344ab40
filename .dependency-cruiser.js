// Cycles. Which library may import which is in eslint.config.js.
module.exports = {
  forbidden: [
    { name: 'files-import-each-other', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'folders-import-each-other',
      severity: 'error',
      scope: 'folder',
      from: { path: '^libs/' },
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(apps|libs)/[^/]+/src/',
    exclude: String.raw`\.spec\.ts$`,
    tsConfig: { fileName: 'tsconfig.json' },
    // An import of a type counts too.
    tsPreCompilationDeps: true,
  },
};
