import { EditAutomaton, MAX_EDIT_WORD_LENGTH, TOO_MANY_EDITS } from './edit-automaton.js';
import { editDistance, UNIT_COSTS } from './edit-distance.js';
import { codesOfKey, keyCount } from './keys.js';
import { findNearKeys } from './near.js';
import { ownKeysEnd, type PackedTrie, ROOT } from './packed-trie.js';

/**
 * Calls `onKey` for each key that is at most `distance` edits from the word. A second edit must end
 * at least `secondEditFrom` characters into the word. That limit is ignored if the word or the
 * distance is too large for the automaton.
 */
export function forEachWithin(
  trie: PackedTrie,
  word: readonly number[],
  distance: number,
  onKey: (id: number, edits: number) => void,
  secondEditFrom = 0,
): void {
  const canWalk = distance < TOO_MANY_EDITS && word.length <= MAX_EDIT_WORD_LENGTH;
  // The walk starts below the root, so it leaves out the empty key.
  const compared = canWalk ? ownKeysEnd(trie, ROOT) : keyCount(trie);
  for (let id = 0; id < compared; id++) {
    if (Math.abs(trie.keyStarts[id + 1] - trie.keyStarts[id] - word.length) > distance) continue;
    const edits = editDistance(word, codesOfKey(trie, id), UNIT_COSTS);
    if (edits <= distance) onKey(id, edits);
  }
  if (!canWalk) return;
  const automaton = new EditAutomaton(word, distance === 2 ? secondEditFrom : undefined);
  const { whole } = findNearKeys(trie, automaton, 0);
  for (let edits = 0; edits <= distance; edits++) {
    for (let range = 0; range < whole[edits].length; range += 2) {
      for (let id = whole[edits][range]; id < whole[edits][range + 1]; id++) onKey(id, edits);
    }
  }
}
