// Matches consecutive query words as an exact phrase. The words passed to each function must be
// those for the field of `text`.
import { UNSPACED_RUN } from '../../text/scan.js';
import { keyEquals } from '../../trie/keys.js';
import { endOfWord, INITIALS, NEXT_VALUE, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { joinAt } from '../kinds/joined.js';
import { EXACT, FOLDED_EXACT } from '../kinds/words.js';
import { levelOf, type Match } from '../match/grade.js';
import type { SearchWord } from '../query/search-word.js';

/** Returns whether the item contains the whole words, adjacent and in order. */
export function hasPhrase(words: readonly SearchWord[], text: FieldText, item: number): boolean {
  const to = text.entryStarts[item + 1];
  for (let at = text.entryStarts[item]; at < to; at++) {
    if (readPhrase(words, text, at, to) >= 0) return true;
  }
  return false;
}

/** Finds the item's values that consist of exactly these words. Each gets one match per word. */
export function matchWholeValues(
  words: readonly SearchWord[],
  text: FieldText,
  item: number,
): Match[][] {
  const { entries, entryStarts } = text;
  const to = entryStarts[item + 1];
  const values: Match[][] = [];
  for (let from = entryStarts[item], value = 0; from < to; from++, value++) {
    const next = readPhrase(words, text, from, to);
    if (next === to || (next >= 0 && tagOfEntry(entries[next]) >= INITIALS)) {
      const matches: Match[] = [];
      readPhrase(words, text, from, to, matches, value);
      values.push(matches);
    }
    while (from < to && entries[from] !== NEXT_VALUE) from++;
  }
  return values;
}

/**
 * Matches the words against the entries that start at `from`, and appends to `matches`. Returns the
 * index of the entry after the phrase, or -1 if the phrase is not there.
 */
function readPhrase(
  words: readonly SearchWord[],
  text: FieldText,
  from: number,
  to: number,
  matches?: Match[],
  value = 0,
): number {
  const { entries, keys } = text;
  let at = from;
  for (let index = 0, position = 0; index < words.length; ) {
    if (at >= to || tagOfEntry(entries[at]) >= INITIALS) return -1;
    const word = words[index];
    const term = termOfEntry(entries[at]);
    const parts = tagOfEntry(entries[at]);
    const asTyped = text.spellings[term] === word.spelling;
    const start = position;
    let grade = EXACT;
    if (keyEquals(keys, term, word.codes) && (asTyped || word.letters)) {
      if (!asTyped) grade = FOLDED_EXACT;
      position += parts || 1;
      at = endOfWord(entries, at);
    } else if (index > 0 && keys.letters[term] === 0) {
      // The query may omit a symbol between two words.
      position++;
      at++;
      continue;
    } else if (parts > 0) {
      // The compound does not equal the word, but its first atom may.
      at++;
      continue;
    } else {
      // Text without spaces matches regardless of how the value was split into words.
      if (word.typed.kind !== UNSPACED_RUN) return -1;
      const join = joinAt(text, at, to, word.codes);
      if (!join?.whole) return -1;
      position += join.atoms;
      at = join.next;
    }
    matches?.push({
      word,
      text,
      grade,
      level: levelOf(grade, word),
      term,
      value,
      start,
      end: position,
      split: undefined,
    });
    index++;
  }
  return at;
}
