const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const reactHooks = require('eslint-plugin-react-hooks');
const globals = require('globals');
const tseslint = require('typescript-eslint');

const ALIASES = 'api worker client provisioning migrations platform plant-files rules spectrum'.split(' ');
const SERVER = ['^@nestjs/', '^typeorm', '^pg($|-)', '^ioredis', '^fastify'];
const NODE = ['^node:'];

/** What each part may import. Imports point down this list, never up. */
const LAYERS = [
  { folder: 'apps/cli', uses: ALIASES },
  { folder: 'apps/api', uses: ['provisioning', 'platform', 'plant-files', 'rules', 'spectrum'] },
  { folder: 'apps/worker', uses: ['provisioning', 'platform'] },
  { folder: 'apps/dashboard/src', uses: ['client', 'rules', 'spectrum'], bans: [...SERVER, ...NODE] },
  { folder: 'libs/client', uses: [], bans: [...SERVER, ...NODE] },
  { folder: 'libs/provisioning', uses: ['platform', 'plant-files', 'rules', 'spectrum'], bans: ['^bullmq'] },
  { folder: 'libs/platform', uses: ['migrations'] },
  { folder: 'libs/plant-files', uses: ['rules', 'spectrum'], bans: SERVER },
  { folder: 'libs/rules', uses: ['spectrum'], bans: [...SERVER, ...NODE] },
  { folder: 'libs/spectrum', uses: [], bans: [...SERVER, ...NODE] },
  { folder: 'migrations', uses: [] },
];

const TESTS = ['**/*.spec.ts', '**/test/**'];

const layering = LAYERS.map(({ folder, uses, bans = [] }) => ({
  files: [`${folder}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...ALIASES.filter((alias) => !uses.includes(alias)).map((alias) => `^#${alias}`),
          String.raw`^(\.\./)+(apps/|libs/|[\w-]+/src(/|$))`,
          ...bans,
        ].map((regex) => ({ regex, message: `${folder} may not depend on this: see docs/architecture.md.` })),
      },
    ],
  },
}));

module.exports = defineConfig(
  { ignores: ['dist', 'coverage', '.data', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx,mts}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Nest declares its option bags as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // With noUncheckedIndexedAccess, `!` is how numeric code states that an index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  ...layering,
  {
    files: ['apps/dashboard/src/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: "Users' text stays text." },
      ],
    },
  },
  {
    files: TESTS.map((pattern) => [pattern, '**/*.ts']),
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
