// The pages of the API reference, one for each entry in package.json's exports.
import { exports } from '../../package.json';
import { entry } from '../build/entries.js';

export interface Entry {
  /** What a user imports, such as `polytrie/node`. */
  readonly name: string;
  /** The name of the page's file, without its extension. */
  readonly page: string;
  readonly summary: string;
  /** The source files whose exports the page lists. */
  readonly sources: readonly string[];
}

const SUMMARIES: Record<string, string> = {
  '.': 'Search, highlighting, tokenizing, autocomplete, spelling and tries.',
  './detect': 'Language detection.',
  './locales': 'Loading a locale by its language tag at run time.',
  './locales/*':
    "One entry for each language, as in `import { nl } from 'polytrie/locales/nl'`. The exports with `Light` in their name are in `polytrie/locales/zh-light`, and the other Chinese exports are in `polytrie/locales/zh`.",
  './lexicons/en': 'The English word list, for spelling and word splitting.',
  './lexicons/nl': 'The Dutch word list, for spelling and word splitting.',
  './zh': 'Parts of speech, names, phrase trees, facts and questions in Chinese text.',
  './node': 'Reading lists from files, and saving and opening snapshots in Node.',
  './routing': 'URL routing, hash ranges and calls to replicas.',
  './redis': 'A search index and a trie that are stored in Redis.',
  './opensearch': 'A search index that is stored in OpenSearch.',
  './fuse': 'A replacement for Fuse.js 7. The class `Fuse` is the default export.',
  './adapters': 'Tokenizers for MiniSearch, Orama, Lunr and FlexSearch.',
  './worker': 'A search index that runs in a Web Worker or a Node worker thread.',
};

const sourceOf: Record<string, string> = entry;
const builtNames = (path: string): string[] =>
  path.endsWith('*')
    ? Object.keys(sourceOf)
        .filter((name) => name.startsWith(path.slice(2, -1)))
        .sort()
    : [path.slice(2) || 'index'];

export const ENTRIES: readonly Entry[] = Object.keys(exports)
  .filter((path) => path !== './package.json')
  // The lexicons all export the same name, so they cannot share a page.
  .flatMap((path) => (path === './lexicons/*' ? builtNames(path).map((one) => `./${one}`) : path))
  .map((path) => {
    const summary = SUMMARIES[path];
    if (!summary) throw new Error(`Add a summary of "${path}" to scripts/api/entries.ts.`);
    return {
      name: `polytrie${path.slice(1)}`,
      page: path.slice(2).replace('*', 'all').replace('/', '-') || 'polytrie',
      summary,
      sources: builtNames(path).map((name) => sourceOf[name]),
    };
  });
