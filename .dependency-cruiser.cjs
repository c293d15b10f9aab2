// The direction of imports. Imports of types count too.

/** Each layer may import those before it, and none after it. */
const LAYERS = [
  'src/(?!index|define-locale)[^/]+\\.ts$',
  'src/(text|trie)/',
  'src/search/(types|field|table|top|path)\\.ts$',
  'src/search/analysis/',
  'src/search/query/',
  'src/search/match/',
  'src/search/kinds/',
  'src/search/judge/',
  'src/search/(present|store)/',
  'src/search/(find|page|snapshot)/|src/search/(?!(types|field|table|top|path)\\.ts$)[^/]+\\.ts$',
  'src/remote/',
  'src/(adapters|fuse|worker|redis|opensearch|node)/',
  'src/cli/',
];

const anyOf = (patterns) => `^(${patterns.join('|')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved', {}, { couldNotResolve: true }),
    ...LAYERS.slice(0, -1).map((layer, at) =>
      forbid('layers', { path: anyOf([layer]) }, { path: anyOf(LAYERS.slice(at + 1)) }),
    ),
    forbid(
      'core-has-no-locale',
      { path: '^src/(text|trie|search)/' },
      { path: '^(locales|data)/' },
    ),
    forbid(
      'locales-bring-only-kinds',
      { path: '^locales/' },
      { path: '^src/search/', pathNot: '^src/search/(analysis|query|match|kinds)/' },
    ),
    forbid(
      'only-servers-import-node',
      { pathNot: '^src/(node|redis|opensearch|cli)/|^src/worker/node\\.ts$' },
      { dependencyTypes: ['core'] },
    ),
    forbid('only-redis-imports-its-client', { pathNot: '^src/(redis|cli)/' }, { path: 'ioredis' }),
    // The entry and its types must load without the client, and only the command makes one.
    forbid(
      'only-the-command-imports-opensearch',
      { pathNot: '^src/cli/' },
      { path: '@opensearch-project' },
    ),
    forbid(
      'browsers-get-no-server',
      { pathNot: '^src/(remote|redis|opensearch|cli)/' },
      { path: '^src/(remote|redis|opensearch)/' },
    ),
    forbid(
      'servers-share-only-remote',
      { path: '^src/(redis|opensearch)/' },
      { path: '^src/(redis|opensearch)/', pathNot: '^src/$1/' },
    ),
    // OpenSearch finds the candidates, so no kind of match and no tree in memory is named there.
    forbid(
      'opensearch-only-proposes',
      { path: '^src/(opensearch|remote)/' },
      { path: '^src/search/(kinds|store|find)/' },
    ),
    // It reads items and texts as the engine does, and searches through `finder` alone.
    forbid(
      'redis-only-proposes',
      { path: '^src/redis/' },
      {
        path: '^src/search/',
        pathNot:
          '^src/search/(finder|calls|request|schema|index-schema|misspelt|field|table|types|page/(find|types)|match/grade|analysis/(entries|vocabulary)|snapshot/(settings|storable))\\.ts$',
      },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
