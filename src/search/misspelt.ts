// Detects misspelt property names in options. A name that no item has may also be an optional
// property, so it usually causes a warning and not an error.
import { PolytrieError } from '../errors.js';
import { codePoints } from '../text/characters.js';
import { automatonFor, MAX_EDIT_WORD_LENGTH } from '../trie/edit-automaton.js';
import { describe, isRecord, isString } from '../validate.js';
import type { IndexFinder } from './finder.js';
import type { FindOptions } from './page/types.js';
import { pathReader, presentValues } from './path.js';
import type { Schema } from './schema.js';
import type { SearchIndexOptions } from './types.js';

type ItemTest = (item: unknown) => boolean;

const SAMPLE_SIZE = 100;
const LETTERS_PER_EDIT = 3;
const MAX_EDITS = 2;
/** After this many checks, a missing path is assumed to be optional and costs no more time. */
const MAX_LOOKS = 20;

/** The checks left for each index and path. It is 0 after a warning, or once an item has it. */
const looksByIndex = /* @__PURE__ */ new WeakMap<WeakKey, Map<string, number>>();

// A bundler replaces `process.env.NODE_ENV`, and then drops this whole module from a production
// build. It also drops the calls to these functions, provided that they have no default or rest
// parameter. Each `catch` is for a page that has no bundler and no `process`.

/** Warns about paths that seem misspelt, except in production. */
export function warnOfMisspelt(
  index: WeakKey,
  paths: readonly string[],
  items: readonly unknown[],
  needsOne: boolean,
): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(index, paths, items, needsOne);
  } catch {
    warn(index, paths, items, needsOne);
  }
}

/** Adds a test to `tests` that warns about misspelt paths in `where`, except in production. */
export function watchWhere(index: WeakKey, where: object, tests: ItemTest[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') watch(index, where, tests);
  } catch {
    watch(index, where, tests);
  }
}

/** Warns about a field or boost name that seems misspelt, based on the items of one write. */
export function checkNames<T>(schema: Schema<T>, items: readonly T[], onceFor?: WeakKey): void {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfEach(onceFor ?? schema.fields, schema.options, items);
  } catch {
    warnOfEach(onceFor ?? schema.fields, schema.options, items);
  }
}

/**
 * Checks the paths in the options of `find` that no item has. Throws if a similar name exists, and
 * warns otherwise. It does nothing in production, where a change in the data must not break a page.
 */
export function refuseMisspelt<T>(finder: IndexFinder<T>, options: FindOptions<T>): void {
  try {
    if (process.env.NODE_ENV !== 'production') refuse(finder.items, options);
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    refuse(finder.items, options);
  }
}

function refuse<T>(index: Iterable<T> | undefined, options: FindOptions<T>): void {
  if (!index) return;
  const { where = {}, facets = [], sort = [], distinct = [] } = options;
  const paths = [Object.keys(where), facets, sort, distinct]
    .flat()
    .map((given) => (isString(given) ? given : given.field));
  const looks = looksByIndex.get(index) ?? new Map<string, number>();
  looksByIndex.set(index, looks);
  let items: T[] | undefined;
  for (const path of paths) {
    if (looks.has(path)) continue;
    items ??= [...index];
    const [step, keys] = (isMissing(path, items) && findGap(path, items)) || [];
    const meant = step && keys?.find((key) => !paths.includes(key) && isNear(step, key));
    const lack = `No item has ${describe(path)}.`;
    if (meant)
      throw new PolytrieError('INVALID_OPTION', `${lack} Did you mean ${describe(meant)}?`);
    if (step) console.warn(`polytrie: ${lack} Check the name and the items.`);
    if (items.length > 0) looks.set(path, 0);
  }
}

function isMissing(path: string, items: readonly unknown[]): boolean {
  const read = pathReader(path);
  return !items.some((item) => presentValues(read(item)).length > 0);
}

/** Only checks the first item that is tested. */
function watch(index: WeakKey, where: object, tests: ItemTest[]): void {
  let isFirst = true;
  tests.unshift((item) => {
    if (isFirst) warn(index, Object.keys(where), [item]);
    isFirst = false;
    return true;
  });
}

function warnOfEach<T>(
  index: WeakKey,
  { fields = [], boost }: SearchIndexOptions<T>,
  items: readonly T[],
): void {
  const paths = fields.flatMap((field) => (isString(field) ? field : field.get ? [] : field.name));
  warn(index, paths, items, paths.length === fields.length);
  if (isString(boost)) warn(index, [boost], items);
}

/**
 * Warns, once for each index and path, if no item has a path but some have a similar name. With
 * `needsOne`, it also warns if the items have none of the paths.
 */
function warn(
  index: WeakKey,
  paths: readonly string[],
  items: readonly unknown[],
  needsOne = false,
): void {
  const looks = looksByIndex.get(index) ?? new Map<string, number>();
  looksByIndex.set(index, looks);
  const missing = paths.filter((path) => {
    const left = looks.get(path) ?? MAX_LOOKS;
    if (left === 0 || items.length === 0) return false;
    const lacks = isMissing(path, items);
    looks.set(path, lacks ? left - 1 : 0);
    return lacks;
  });
  const lacksAll = needsOne && missing.length === paths.length;
  for (const path of missing) {
    const gap = findGap(path, items.slice(0, SAMPLE_SIZE));
    if (!gap) continue;
    const [step, keys] = gap;
    // Do not suggest a key that is itself one of the paths, like `site` next to `size`.
    const meant = keys.find((key) => !paths.includes(key) && isNear(step, key));
    if (!meant && !lacksAll) continue;
    looks.set(path, 0);
    const hint = meant ? `Did you mean ${describe(meant)}?` : 'Check the name and the items.';
    console.warn(`polytrie: No item so far has ${describe(path)}. ${hint}`);
  }
}

/**
 * Returns the first step of a path that no item has, even with an empty value, and the keys
 * that exist at that step.
 */
function findGap(path: string, items: unknown[]): [step: string, keys: string[]] | undefined {
  let owners = items;
  for (const step of path.split('.')) {
    const keys = owners.filter(isRecord).flatMap(Object.keys);
    if (!keys.includes(step)) return owners.length > 0 ? [step, keys] : undefined;
    owners = owners.map(pathReader(step)).flatMap((value) => presentValues(value));
  }
  return undefined;
}

/** Names that differ only in digits, like `address1` and `address2`, do not count as typos. */
function isNear(name: string, key: string): boolean {
  const [word, other] = [name, key].map((text) =>
    codePoints(text.toLowerCase()).slice(0, MAX_EDIT_WORD_LENGTH),
  );
  const { whole } = automatonFor(word, MAX_EDITS).compare(other, 0, other.length);
  return (
    name.replace(/\d/g, '') !== key.replace(/\d/g, '') &&
    whole <= Math.min(MAX_EDITS, name.length / LETTERS_PER_EDIT)
  );
}
