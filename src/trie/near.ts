import type { EditAutomaton } from './edit-automaton.js';
import { ownKeysEnd, type PackedTrie, pathStart, ROOT } from './packed-trie.js';

/** Ranges of key ids, as flat pairs of `from` and `to`. */
export interface NearKeys {
  /** The keys within the automaton's edits. */
  readonly whole: number[];
  /** The keys that start with something within those edits. */
  readonly started: number[];
}

/**
 * Walks down the trie beside the automaton, and leaves each subtree as soon as nothing in it can
 * match. Keys with an id below `firstKey` are passed over; they must fill whole subtrees of the root.
 */
export function findNearKeys(trie: PackedTrie, automaton: EditAutomaton, firstKey = 0): NearKeys {
  const { codes, labels, depths, firstChildren, firstKeys, endKeys } = trie;
  const { maxEdits } = automaton;
  const found: NearKeys = { whole: [], started: [] };

  // The word's length bounds the recursion, however long the keys are.
  const descend = (parent: number, firstChild: number, parentStarted: boolean): void => {
    const parentDepth = depths[parent];
    const wanted = automaton.wanted(parentDepth);
    for (let node = firstChild, end = firstChildren[parent + 1]; node < end; node++) {
      let code = labels[node];
      if ((automaton.maskOf(code) & wanted) === 0) continue;
      let started = parentStarted;
      for (let depth = parentDepth; automaton.read(depth++, code); ) {
        const matches = automaton.editsAt(depth) <= maxEdits;
        if (matches && !started) {
          found.started.push(firstKeys[node], endKeys[node]);
          started = true;
        }
        if (depth === depths[node]) {
          if (matches) found.whole.push(firstKeys[node], ownKeysEnd(trie, node));
          descend(node, firstChildren[node], started);
          break;
        }
        code = codes[pathStart(trie, node) + depth];
      }
    }
  };

  let firstChild = firstChildren[ROOT];
  while (firstChild < firstChildren[ROOT + 1] && firstKeys[firstChild] < firstKey) firstChild++;
  descend(ROOT, firstChild, false);
  return found;
}
