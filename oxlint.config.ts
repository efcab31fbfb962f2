import { defineConfig, type OxlintOverride } from 'oxlint';

/** From the bottom. Each package of core may import the schema and those listed for it. */
const CORE = {
  base: [],
  store: ['base'],
  trips: ['base'],
  geofences: ['base', 'trips'],
  archive: ['base', 'trips', 'geofences'],
  media: ['base', 'store'],
  platform: ['base', 'store', 'geofences', 'archive', 'media'],
  graph: ['base', 'platform'],
  vendor: ['base', 'store', 'trips', 'geofences', 'archive', 'media', 'platform', 'graph'],
  doctor: ['base', 'store', 'archive', 'platform', 'vendor'],
};

const GRAPH_AND_BELOW = ['schema', 'base', 'store', 'platform', 'graph'];

/** Lets a folder's source import these workspace packages alone, and only by their names. */
function mayImport(folder: string, packages: string[], reason?: string): OxlintOverride {
  const allowed = packages.flatMap((name) => [`!@sightline/${name}`, `!@sightline/${name}/**`]);
  const patterns = [
    {
      group: ['@sightline/**', ...allowed],
      message: reason ?? `Imports run one way: ${folder} may use ${packages.join(', ')}.`,
    },
    { group: ['**/src/**'], message: 'Import another package by its name, not by a path.' },
  ];
  return {
    files: [`${folder}/src/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig({
  plugins: ['typescript', 'import', 'unicorn', 'oxc', 'promise'],
  categories: { correctness: 'error' },
  ignorePatterns: ['**/generated/**'],
  rules: {
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'max-lines': ['error', { max: 400 }],
    curly: ['error', 'multi-line'],
    'import/no-duplicates': 'error',
    'max-depth': ['error', 4],
    'no-nested-ternary': 'error',
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'typescript/no-explicit-any': 'error',
    'typescript/no-floating-promises': 'error',
    'typescript/no-misused-promises': 'error',
    'typescript/switch-exhaustiveness-check': [
      'error',
      { considerDefaultExhaustiveForUnions: true },
    ],
  },
  overrides: [
    {
      files: ['**/src/**'],
      rules: {
        'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
        'typescript/no-non-null-assertion': 'error',
        'typescript/no-unsafe-argument': 'error',
        'typescript/no-unsafe-assignment': 'error',
        'typescript/no-unsafe-call': 'error',
        'typescript/no-unsafe-member-access': 'error',
        'typescript/no-unsafe-return': 'error',
      },
    },
    {
      files: ['console/src/**'],
      plugins: ['typescript', 'import', 'unicorn', 'oxc', 'promise', 'react', 'jsx-a11y'],
      rules: {
        'react/rules-of-hooks': 'error',
        'react/exhaustive-deps': 'error',
        'react/jsx-key': 'error',
        'react/no-danger': 'error',
      },
    },
    mayImport('schema', [], 'The schema imports no other part.'),
    mayImport('console', [], 'The console uses only the public API.'),
    mayImport(
      'simulators',
      [],
      'A simulator shares no code with the product, or both would share one misreading.',
    ),
    ...Object.entries(CORE).map(([name, below]) => mayImport(`core/${name}`, ['schema', ...below])),
    mayImport('gateway', GRAPH_AND_BELOW),
    mayImport('subgraphs/*', ['schema', 'base', 'vendor', 'trips']),
    mayImport('subgraphs/fleet', [...GRAPH_AND_BELOW, 'geofences', 'archive']),
  ],
});
