// The package's entry points, by the name of their file in dist.
import { readdirSync } from 'node:fs';

// A language is a file or a folder that is named for its code.
const locales = readdirSync('locales')
  .filter((name) => /^\w\w(\.ts)?$/.test(name))
  .map((name) => [
    `locales/${name.slice(0, 2)}`,
    `locales/${name.endsWith('.ts') ? name : `${name}/index.ts`}`,
  ]);

export const entry = {
  index: 'src/index.ts',
  adapters: 'src/adapters/index.ts',
  fuse: 'src/fuse/index.ts',
  worker: 'src/worker/index.ts',
  'worker-node': 'src/worker/node.ts',
  detect: 'src/detect/index.ts',
  node: 'src/node/index.ts',
  opensearch: 'src/opensearch/index.ts',
  redis: 'src/redis/index.ts',
  routing: 'src/routing/index.ts',
  zh: 'src/zh/index.ts',
  'lexicons/en': 'lexicons/en.ts',
  'lexicons/nl': 'lexicons/nl.ts',
  locales: 'locales/index.ts',
  'locales/zh-light': 'locales/zh-light/index.ts',
  ...Object.fromEntries(locales),
};

export const command = { 'cli/main': 'src/cli/main.ts' };
