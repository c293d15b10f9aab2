import { loadLocale } from '../../locales/index.js';
import { PolytrieError } from '../errors.js';
import { cellsOf, columnsOf, toFields } from '../node/cells.js';
import { fileFailure } from '../node/errors.js';
import { checkHeap } from '../node/heap.js';
import type { List } from '../node/list.js';
import { parseList } from '../node/read-list.js';
import type { Input } from '../node/source.js';
import type { FindOptions, RangeCount, ValueCount } from '../search/page/types.js';
import { SearchIndex } from '../search/search-index.js';
import { isSnapshot, readBlocks } from '../search/snapshot/container.js';
import { localesOf, type Settings } from '../search/snapshot/settings.js';
import { readManifest } from '../search/snapshot/snapshot.js';
import type {
  ExplainedHit,
  Field,
  Hit,
  RankingMode,
  SearchOptions,
  Synonyms,
} from '../search/types.js';
import type { Locale } from '../text/locale.js';
import { chooseColumns } from './columns.js';
import { chooseLocale } from './locale.js';
import { type IndexFlags, toReadOptions } from './options.js';
import { readSynonyms } from './synonyms.js';

type Answer<T> = T | Promise<T>;

/** What the command asks of an index, wherever it is kept. */
export interface Searchable {
  search(query: string, options: SearchOptions<unknown>): Answer<Hit<unknown>[]>;
  explain(query: string, options: SearchOptions<unknown>): Answer<ExplainedHit<unknown>[]>;
  find(
    query: string,
    options: FindOptions<unknown>,
  ): Answer<{
    hits: Hit<unknown>[];
    total: number;
    facets: Record<string, (ValueCount | RangeCount)[]>;
  }>;
}

/** An index, and how to search and show it. */
export interface Catalogue {
  readonly index: Searchable & (Iterable<unknown> | AsyncIterable<unknown>);
  readonly size: number;
  /** The fields to search, if not all of the index's. */
  readonly fields?: string[] | undefined;
  /** The columns to show, if they are known before the hits are. */
  readonly columns?: readonly string[];
  /** Otherwise: those to show before the rest. */
  readonly firstColumns?: readonly string[];
  /** The columns to filter, sort and count by, if not every one can be. */
  readonly filterable?: readonly string[] | undefined;
}

const ITEMS_FOR_DETECTION = 1000;

/** From a snapshot or from a list. */
export async function openCatalogue(input: Input, flags: IndexFlags): Promise<Catalogue> {
  const isSaved = isSnapshot(input.bytes) || input.name.endsWith('.ptx');
  return isSaved
    ? loadSnapshot(input, flags)
    : indexList(await parseList(input, toReadOptions(flags)), flags);
}

export async function indexList(
  list: List,
  flags: IndexFlags,
  onProgress?: (share: number) => void,
): Promise<Catalogue & { index: SearchIndex<unknown> }> {
  const { items, columns, options } = await planIndex(list, flags);
  const watch = (share: number): void => {
    checkHeap(0, { subject: "The list's index" });
    onProgress?.(share);
  };
  return {
    index: new SearchIndex(items, { ...options, onProgress: watch }),
    size: items.length,
    columns,
  };
}

/** What to index of a list, and how. */
export async function planIndex(
  list: List,
  flags: IndexFlags,
): Promise<{
  items: unknown[];
  columns: readonly string[];
  options: {
    fields: Field<unknown>[];
    locale: Locale | undefined;
    id: string | undefined;
    ranking: RankingMode | undefined;
    synonyms: Synonyms | undefined;
  };
}> {
  // JSON's null is its blank row.
  const items = list.items.filter((item) => item !== null);
  const columns = list.columns ?? columnsOf(items);
  const names = flags.fields && columns.length > 0 ? chooseColumns(flags.fields, columns) : columns;
  const synonyms = await readSynonyms(flags);
  const locale = await chooseLocale(flags.locale, () =>
    items
      .slice(0, ITEMS_FOR_DETECTION)
      .map(cellsOf)
      .flatMap((cells) => names.flatMap((name) => cells.get(name) ?? []))
      .join(' '),
  );
  const fields = toFields(names.length > 0 ? names : ['value'], items);
  const [id] = flags.id === undefined ? [] : chooseColumns([flags.id], columns);
  return { items, columns, options: { fields, locale, id, ranking: flags.ranking, synonyms } };
}

async function loadSnapshot({ name, bytes }: Input, flags: IndexFlags): Promise<Catalogue> {
  const synonyms = await readSynonyms(flags);
  try {
    const { locale, ...view } = await reopen(readManifest(readBlocks(bytes)), flags);
    const index = SearchIndex.load(bytes, { locale, ranking: flags.ranking, synonyms });
    return { ...view, index, size: index.size };
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}

/** For a stored index: the shipped locales of its codes, and what to search and show. */
export async function reopen(
  settings: Settings,
  flags: IndexFlags,
): Promise<Pick<Catalogue, 'fields' | 'firstColumns'> & { locale: Locale[] }> {
  const codes = localesOf(settings);
  const wanted = flags.locale === 'auto' ? undefined : await chooseLocale(flags.locale, () => '');
  if (wanted && !codes.includes(wanted.code)) {
    const saved = codes.length > 0 ? `the locale ${codes.join(' and ')}` : 'no locale';
    throw new PolytrieError(
      'LOCALE_MISMATCH',
      `It was saved with ${saved}. Leave out --locale, or index the list again.`,
    );
  }
  const names = settings.fields.map((field) => field.name);
  return {
    locale: await Promise.all(codes.map(async (code) => ({ ...(await loadLocale(code)), code }))),
    fields: flags.fields && chooseColumns(flags.fields, names),
    // An object moves keys such as 2024 to the front, so only the fields know their place.
    ...(names.some((field) => /^\d+$/.test(field)) && { firstColumns: names }),
  };
}
