// All reading, indexing and searching happens here, so that the page never waits for it.
import { type ExplainedHit, type FindOptions, type Hit, SearchIndex } from 'polytrie';
import { loadLocale } from 'polytrie/locales';
import { cellsOf, columnsOf, toFields } from '../src/node/cells.js';
import type { List } from '../src/node/list.js';
import type { Port } from '../src/worker/messages.js';
import { serve } from '../src/worker/serve.js';
import { analyze } from './analyze.js';
import type { Counts } from './facets.js';
import { type FilledLayout, fillLayout, guessLayout, type Layout } from './layout.js';
import { readList } from './read-list.js';

export interface ListSummary {
  size: number;
  columns: readonly string[];
  /** The cells of the first few items. */
  first: Map<string, string[]>[];
}

export type ShownHit = (Hit<unknown> | ExplainedHit<unknown>) & { cells: Map<string, string[]> };

export interface Found {
  hits: ShownHit[];
  milliseconds: number;
  /** Only a page of results has these. */
  total?: number;
  facets?: Record<string, Counts>;
}

const PREVIEW_LENGTH = 8;

let items: unknown[] = [];
let columns: readonly string[] = [];
let index = new SearchIndex<unknown>();

export const CALLS = {
  /** Takes a list, a file, or the address of a list as JSON. */
  async open(source: List | File | string): Promise<ListSummary> {
    const list: List =
      typeof source === 'string'
        ? await (await fetch(source)).json()
        : source instanceof File
          ? await readList(source)
          : source;
    items = list.items.filter((item) => item !== null);
    columns = list.columns ?? columnsOf(items);
    return { size: items.length, columns, first: items.slice(0, PREVIEW_LENGTH).map(cellsOf) };
  },

  layout(declared: Layout | undefined): FilledLayout {
    return fillLayout(items, declared ?? guessLayout(items, columns));
  },

  async build(fields: string[], code: string): Promise<number> {
    const locale = code ? await loadLocale(code) : undefined;
    const start = performance.now();
    index =
      fields.length > 0
        ? new SearchIndex(items, { fields: toFields(fields, items), locale })
        : new SearchIndex();
    return performance.now() - start;
  },

  /** A page of results if there are options for one, and else the best hits with their reasons. */
  search(query: string, options: FindOptions<unknown> | undefined): Found {
    const start = performance.now();
    const found = options ? index.find(query, options) : { hits: index.explain(query) };
    const milliseconds = performance.now() - start;
    const hits = found.hits.map((hit) => ({ ...hit, cells: cellsOf(hit.item) }));
    return { ...found, hits, milliseconds };
  },

  analyze,
};

serve(globalThis as Port, CALLS);
