import { type EditAutomaton, TOO_MANY_EDITS } from './edit-automaton.js';
import { ownKeysEnd, type PackedTrie, pathStart, ROOT } from './packed-trie.js';

/** Ranges of key ids as flat pairs of `from` and `to`, indexed by the number of edits. */
export interface NearKeys {
  /** The keys at that edit distance from the word. */
  readonly whole: readonly number[][];
  /** The keys that have a prefix at that edit distance from the word. */
  readonly started: readonly number[][];
}

export const noNearKeys = (): NearKeys => ({ whole: [[], [], []], started: [[], [], []] });

/**
 * Traverses the trie with the automaton, and leaves a subtree as soon as nothing in it can match.
 * Keys with an id below `firstKey` are skipped. They must form whole subtrees of the root.
 */
export function findNearKeys(
  trie: PackedTrie,
  automaton: EditAutomaton,
  firstKey: number,
): NearKeys {
  const found = noNearKeys();
  let first = trie.firstChildren[ROOT];
  while (first < trie.firstChildren[ROOT + 1] && trie.firstKeys[first] < firstKey) first++;
  descend(trie, automaton, found, ROOT, first, 1, TOO_MANY_EDITS);
  return found;
}

/** The word's length bounds the recursion, however long the keys are. */
function descend(
  trie: PackedTrie,
  automaton: EditAutomaton,
  found: NearKeys,
  parent: number,
  firstChild: number,
  wantedFirst: number,
  fewestAbove: number,
): void {
  const { labels, depths, firstChildren } = trie;
  const parentDepth = depths[parent];
  for (let node = firstChild, end = firstChildren[parent + 1]; node < end; node++) {
    let mask = automaton.maskOf(labels[node]);
    if ((mask & wantedFirst) === 0) continue;
    let wanted = wantedFirst;
    let fewest = fewestAbove;
    for (let depth = parentDepth; (mask & wanted) !== 0; ) {
      wanted = automaton.read(depth++, mask);

      const edits = automaton.editsAt(depth);
      if (edits < fewest) {
        found.started[edits].push(trie.firstKeys[node], trie.endKeys[node]);
        fewest = edits;
      }
      if (depth === depths[node]) {
        if (edits < TOO_MANY_EDITS) {
          found.whole[edits].push(trie.firstKeys[node], ownKeysEnd(trie, node));
        }
        if (wanted !== 0)
          descend(trie, automaton, found, node, firstChildren[node], wanted, fewest);
        break;
      }
      mask = automaton.maskOf(trie.codes[pathStart(trie, node) + depth]);
    }
  }
}
