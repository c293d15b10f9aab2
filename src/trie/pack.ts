import { identity, sortPairs } from '../arrays.js';
import { type Codes, encodeKeys, type Keys } from './keys.js';
import { NO_NODE, type PackedTrie, ROOT } from './packed-trie.js';

type Nodes = Omit<PackedTrie, keyof Keys | 'lettersBelow'>;

const KEY_END = 0;

/**
 * Packs keys, in any order and with repeats, into a trie. `order[id]` is the index in `keys` of
 * the key with that id; equal keys stay in the order given.
 */
export function packTrie(keys: readonly string[]): { trie: PackedTrie; order: Int32Array } {
  const pool = encodeKeys(keys);
  const order = identity(keys.length);
  const nodes = branch(pool, order);
  const sorted = reorder(pool, order);
  const lettersBelow = gatherLetters(nodes, sorted.letters);
  return { trie: Object.assign(nodes, sorted, { lettersBelow }), order };
}

const codesLike = (model: Codes, length: number): Codes =>
  model instanceof Uint16Array ? new Uint16Array(length) : new Uint32Array(length);

/** Builds the nodes level by level. It is an MSD radix sort too, and leaves `order` sorted. */
function branch(pool: Keys, order: Int32Array): Nodes {
  const { codes, keyStarts } = pool;
  const capacity = 2 * order.length + 2;
  const labels = codesLike(codes, capacity);
  const depths = new Int32Array(capacity);
  const parents = new Int32Array(capacity);
  const firstChildren = new Int32Array(capacity);
  const firstKeys = new Int32Array(capacity);
  const endKeys = new Int32Array(capacity);
  const nodeOfKey = new Int32Array(order.length);
  /** By id: the character that decides the key's branch, plus one, or KEY_END. */
  const next = new Int32Array(order.length);

  let count = 1;
  const addChildren = (node: number): void => {
    const from = firstKeys[node];
    const to = endKeys[node];
    while (readNext(pool, order, from, to, depths[node], next) && node !== ROOT) depths[node]++;
    sortPairs(next, order, from, to);
    for (let id = from, previous = KEY_END; id < to; id++) {
      const code = next[id];
      if (code !== previous) {
        labels[count] = code - 1;
        depths[count] = depths[node] + 1;
        parents[count] = node;
        firstKeys[count++] = id;
        previous = code;
      }
      // A key is moved down a level at a time, until it stays at the node where it ends.
      nodeOfKey[id] = code === KEY_END ? node : count - 1;
      if (code !== KEY_END) endKeys[count - 1] = id + 1;
    }
  };
  const finish = (node: number): void => {
    const first = firstKeys[node];
    firstChildren[node] = count;
    if (node === ROOT || endKeys[node] - first > 1) addChildren(node);
    else depths[node] = keyStarts[order[first] + 1] - keyStarts[order[first]];
  };

  parents[ROOT] = NO_NODE;
  endKeys[ROOT] = order.length;
  for (let node = ROOT; node < count; node++) finish(node);
  firstChildren[count] = count;

  return {
    nodeOfKey,
    labels: labels.slice(0, count),
    depths: depths.slice(0, count),
    parents: parents.slice(0, count),
    firstChildren: firstChildren.slice(0, count + 1),
    firstKeys: firstKeys.slice(0, count),
    endKeys: endKeys.slice(0, count),
  };
}

/** Fills `next` for the keys `from..to`, and tells whether they all go on with one character. */
function readNext(
  { codes, keyStarts }: Keys,
  order: Int32Array,
  from: number,
  to: number,
  depth: number,
  next: Int32Array,
): boolean {
  let differences = 0;
  for (let id = from; id < to; id++) {
    const at = keyStarts[order[id]] + depth;
    next[id] = at < keyStarts[order[id] + 1] ? codes[at] + 1 : KEY_END;
    differences |= next[id] ^ next[from];
  }
  return differences === 0 && next[from] !== KEY_END;
}

function gatherLetters({ nodeOfKey, parents }: Nodes, letters: Int32Array): Int32Array {
  const below = new Int32Array(parents.length);
  for (let id = 0; id < letters.length; id++) below[nodeOfKey[id]] = letters[id];
  for (let node = below.length - 1; node > ROOT; node--) below[parents[node]] |= below[node];
  return below;
}

function reorder(pool: Keys, order: Int32Array): Keys {
  const codes = codesLike(pool.codes, pool.keyStarts[order.length]);
  const keyStarts = new Int32Array(order.length + 1);
  const letters = new Int32Array(order.length);
  let length = 0;
  for (let id = 0; id < order.length; id++) {
    for (let at = pool.keyStarts[order[id]]; at < pool.keyStarts[order[id] + 1]; at++) {
      codes[length++] = pool.codes[at];
    }
    letters[id] = pool.letters[order[id]];
    keyStarts[id + 1] = length;
  }
  return { codes, keyStarts, letters };
}
