// All reading, indexing and searching happens here, so that the page never waits for it.
import { type ExplainedHit, SearchIndex } from 'polytrie';
import { loadLocale } from 'polytrie/locales';
import { cellsOf, columnsOf, toFields } from '../src/node/cells.js';
import type { List } from '../src/node/list.js';
import type { Port } from '../src/worker/messages.js';
import { serve } from '../src/worker/serve.js';
import { analyze } from './analyze.js';
import { readList } from './read-list.js';

export interface ListSummary {
  size: number;
  columns: readonly string[];
  /** The cells of the first few items. */
  first: Map<string, string[]>[];
}

export type ShownHit = ExplainedHit<unknown> & { cells: Map<string, string[]> };

const PREVIEW_LENGTH = 8;

let items: unknown[] = [];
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
    const columns = list.columns ?? columnsOf(items);
    return { size: items.length, columns, first: items.slice(0, PREVIEW_LENGTH).map(cellsOf) };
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

  search(query: string, limit: number): { hits: ShownHit[]; milliseconds: number } {
    const start = performance.now();
    const hits = index.explain(query, { limit });
    const milliseconds = performance.now() - start;
    return { hits: hits.map((hit) => ({ ...hit, cells: cellsOf(hit.item) })), milliseconds };
  },

  analyze,
};

serve(globalThis as Port, CALLS);
