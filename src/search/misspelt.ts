// A name that no item has may be a mistake or an optional property, so it gets a warning and no error.
import { codePoints } from '../text/characters.js';
import { editDistance } from '../trie/edit-distance.js';
import { describe, isRecord } from '../validate.js';
import { pathReader, presentValues } from './path.js';

const SAMPLE_SIZE = 100;
const LETTERS_PER_EDIT = 3;
const MAX_EDITS = 2;

/** By index: the paths that an item had, or that were warned of. */
const settledPaths = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/**
 * Warns, once for each index and path, if no item has a path and some have nearly that name.
 * With `needsOne`, it also warns if the items have none of the paths.
 */
export function warnOfMisspelt(
  index: object,
  paths: readonly string[],
  items: readonly unknown[],
  needsOne = false,
): void {
  const settled = settledPaths.get(index) ?? new Set();
  settledPaths.set(index, settled);
  for (const path of paths) {
    const read = pathReader(path);
    if (!settled.has(path) && items.some((item) => presentValues(read(item)).length > 0))
      settled.add(path);
  }
  const lacksAll = needsOne && items.length > 0 && !paths.some((path) => settled.has(path));
  for (const path of paths.filter((path) => !settled.has(path))) {
    const gap = findGap(path, items.slice(0, SAMPLE_SIZE));
    if (!gap) continue;
    const [step, keys] = gap;
    // A key that is asked for too, as site may be beside size, is not what was meant.
    const meant = keys.find((key) => !paths.includes(key) && isNear(step, key));
    if (!meant && !lacksAll) continue;
    settled.add(path);
    const hint = meant ? `Did you mean ${describe(meant)}?` : 'Check the name and the items.';
    console.warn(`polytrie: No item so far has ${describe(path)}. ${hint}`);
  }
}

/** The first step of a path that no item has, even as an empty value, and the keys that are there. */
function findGap(path: string, items: unknown[]): [step: string, keys: string[]] | undefined {
  let owners = items;
  for (const step of path.split('.')) {
    const keys = owners.filter(isRecord).flatMap(Object.keys);
    if (!keys.includes(step)) return owners.length > 0 ? [step, keys] : undefined;
    owners = presentValues(owners.map(pathReader(step)));
  }
  return undefined;
}

/** Names that differ in a number, as address1 and address2 do, are siblings. */
const isNear = (name: string, key: string): boolean =>
  name.replace(/\d/g, '') !== key.replace(/\d/g, '') &&
  editDistance(codePoints(name.toLowerCase()), codePoints(key.toLowerCase())) <=
    Math.min(MAX_EDITS, name.length / LETTERS_PER_EDIT);
