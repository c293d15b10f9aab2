import { loadLocale } from '../../locales/index.js';
import { PolytrieError } from '../errors.js';
import { fileFailure } from '../node/errors.js';
import type { List } from '../node/list.js';
import { parseList } from '../node/read-list.js';
import type { Input } from '../node/source.js';
import { SearchIndex } from '../search/search-index.js';
import { BlockReader, isSnapshot } from '../search/snapshot/container.js';
import { readManifest } from '../search/snapshot/snapshot.js';
import type { Field } from '../search/types.js';
import { isRecord, isString } from '../validate.js';
import { cellsOf, chooseColumns, columnsOf } from './columns.js';
import { chooseLocale } from './locale.js';
import { type IndexFlags, toReadOptions } from './options.js';

/** An index of a file, and how to search and show it. */
export interface Catalogue {
  readonly index: SearchIndex<unknown>;
  /** The fields to search, if not all of the index's. */
  readonly fields?: string[] | undefined;
  /** The columns to show, if they are known before the hits are. */
  readonly columns?: readonly string[];
  /** Otherwise: those to show before the rest. */
  readonly firstColumns?: readonly string[];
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
): Promise<Catalogue> {
  // JSON's null is its blank row.
  const items = list.items.filter((item) => item !== null);
  const columns = list.columns ?? columnsOf(items);
  const names = flags.fields && columns.length > 0 ? chooseColumns(flags.fields, columns) : columns;
  const locale = await chooseLocale(flags.locale, () =>
    items
      .slice(0, ITEMS_FOR_DETECTION)
      .map(cellsOf)
      .flatMap((cells) => names.flatMap((name) => cells.get(name) ?? []))
      .join(' '),
  );
  const fields = toFields(names.length > 0 ? names : ['value'], items);
  return { index: new SearchIndex(items, { fields, locale, onProgress }), columns };
}

/** Plain names where they will do, so that a program can write to the snapshot with no functions. */
function toFields(names: readonly string[], items: readonly unknown[]): Field<unknown>[] {
  const isFlat = (item: unknown): boolean =>
    isRecord(item)
      ? Object.values(item).every((value) => typeof value !== 'object' || value === null) &&
        !('' in item)
      : isString(item);
  if (items.every(isFlat)) return [...names];
  let last: { item: unknown; cells: Map<string, string[]> } | undefined;
  const cellsOnce = (item: unknown): Map<string, string[]> => {
    if (!last || last.item !== item) last = { item, cells: cellsOf(item) };
    return last.cells;
  };
  return names.map((name) => ({ name, get: (item) => cellsOnce(item).get(name) }));
}

/** It finds its own locales, by the codes in the snapshot. */
async function loadSnapshot({ name, bytes }: Input, flags: IndexFlags): Promise<Catalogue> {
  try {
    const { fields } = readManifest(new BlockReader(bytes));
    const codes = [...new Set(fields.flatMap(({ locales }) => locales))];
    const wanted = flags.locale === 'auto' ? undefined : await chooseLocale(flags.locale, () => '');
    if (wanted && !codes.includes(wanted.code)) {
      const saved = codes.length > 0 ? `the locale ${codes.join(' and ')}` : 'no locale';
      throw new PolytrieError(
        'LOCALE_MISMATCH',
        `It was saved with ${saved}. Leave out --locale, or index the list again.`,
      );
    }
    const locale = await Promise.all(
      codes.map(async (code) => ({ ...(await loadLocale(code)), code })),
    );
    const names = fields.map((field) => field.name);
    return {
      index: SearchIndex.load(bytes, { locale }),
      fields: flags.fields && chooseColumns(flags.fields, names),
      // An object moves keys such as 2024 to the front, so only the fields know their place.
      ...(names.some((field) => /^\d+$/.test(field)) && { firstColumns: names }),
    };
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}
