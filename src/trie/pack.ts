import { identity, sortPairs } from '../arrays.js';
import { type Codes, encodeKeys, type Keys, keyLength } from './keys.js';
import { type PackedTrie, ROOT } from './packed-trie.js';

const KEY_END = 0;

/**
 * Packs keys, in any order and with repeats, into a trie. `order[id]` is the index in `keys` of
 * the key with that id; equal keys stay in the order given.
 */
export function packTrie(keys: readonly string[]): { trie: PackedTrie; order: Int32Array } {
  const pool = encodeKeys(keys);
  const order = identity(keys.length);
  /** For each id, the key's character at the current depth plus one, or KEY_END. */
  const next = new Int32Array(keys.length);
  const capacity = 2 * keys.length + 2;
  const labels = new (pool.codes.constructor as new (length: number) => Codes)(capacity);
  const depths = new Int32Array(capacity);
  const firstChildren = new Int32Array(capacity);
  const firstKeys = new Int32Array(capacity);
  const endKeys = new Int32Array(capacity);

  let count = 1;
  const addChildren = (node: number): void => {
    const from = firstKeys[node];
    const to = endKeys[node];
    while (
      !readNext(pool, order, from, to, depths[node], next) &&
      next[from] !== KEY_END &&
      node !== ROOT
    )
      depths[node]++;
    sortPairs(next, order, from, to);
    for (let id = from, previous = KEY_END, owner = node; id < to; id++) {
      if (next[id] !== previous) {
        previous = next[id];
        owner = count++;
        labels[owner] = previous - 1;
        depths[owner] = depths[node] + 1;
        firstKeys[owner] = id;
      }
      if (owner !== node) endKeys[owner] = id + 1;
    }
  };
  endKeys[ROOT] = keys.length;
  // Building the nodes level by level is an MSD radix sort too, which leaves `order` sorted.
  for (let node = ROOT; node < count; node++) {
    firstChildren[node] = count;
    if (node === ROOT || endKeys[node] - firstKeys[node] > 1) addChildren(node);
    else depths[node] = keyLength(pool, order[firstKeys[node]]);
  }
  firstChildren[count] = count;

  const { codes, keyStarts, letters } = reorder(pool, order);
  const trie = {
    codes,
    keyStarts,
    letters,
    labels: labels.slice(0, count),
    depths: depths.slice(0, count),
    firstChildren: firstChildren.slice(0, count + 1),
    firstKeys: firstKeys.slice(0, count),
    endKeys: endKeys.slice(0, count),
  };
  return { trie, order };
}

/** Fills `next` for the keys `from..to`. Returns 0 if they all have the same next character. */
function readNext(
  { codes, keyStarts }: Keys,
  order: Int32Array,
  from: number,
  to: number,
  depth: number,
  next: Int32Array,
): number {
  let differences = 0;
  for (let id = from; id < to; id++) {
    const at = keyStarts[order[id]] + depth;
    next[id] = at < keyStarts[order[id] + 1] ? codes[at] + 1 : KEY_END;
    differences |= next[id] ^ next[from];
  }
  return differences;
}

function reorder(pool: Keys, order: Int32Array): Keys {
  const codes = pool.codes.slice(0, pool.keyStarts[order.length]);
  const keyStarts = new Int32Array(order.length + 1);
  let length = 0;
  for (let id = 0; id < order.length; id++) {
    for (let at = pool.keyStarts[order[id]]; at < pool.keyStarts[order[id] + 1]; at++) {
      codes[length++] = pool.codes[at];
    }
    keyStarts[id + 1] = length;
  }
  return { codes, keyStarts, letters: order.map((index) => pool.letters[index]) };
}
