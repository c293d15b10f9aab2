// Neighbouring query words that spell one term between them: `face book` for facebook.
import type { Dictionary } from '../../trie/dictionary.js';
import { codesOfKey, keyHasAt, keyLength } from '../../trie/keys.js';
import { atomsOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade } from '../match/grade.js';
import type { Kind, Place } from '../match/kind.js';
import { markStart } from '../match/marks.js';
import { maySplit } from '../match/rows.js';
import type { SearchWord } from '../query/search-word.js';

const SPLIT = grade('split', 62, markStart);
/** The query's last word, which may be unfinished, ends inside the term. */
const STARTED_SPLIT = grade('split', 54, markStart);

export const splits: Kind = {
  bind(word) {
    const { all, index, letters } = word;
    if (all.length === 1 || !maySplit(word)) return undefined;
    // A term has the letters of the word and of a neighbour. -1 is more than any has.
    const before = index > 0 && maySplit(all[index - 1]) ? letters | all[index - 1].letters : -1;
    const after = maySplit(all.at(index + 1)) ? letters | all[index + 1].letters : -1;
    if ((before & after) === -1) return undefined;
    return {
      propose(lookups) {
        for (const grade of [SPLIT, STARTED_SPLIT])
          lookups.terms(grade, { cost: 0, find: (words) => findSpelt(words, word, grade) });
      },
      check: (text) => ({
        letters: 0,
        read(place) {
          const lacking = ~text.keys.letters[place.term];
          return !(before & lacking && after & lacking) && readSplits(text, place, word);
        },
      }),
    };
  },
};

function findSpelt(words: Dictionary, { all, index }: SearchWord, grade: Grade): number[] {
  const terms: number[] = [];
  for (let first = 0; first <= index; first++) {
    const walk = words.walk();
    for (let last = first; maySplit(all.at(last)); last++) {
      if (!all[last].codes.every((code) => walk.step(code))) break;
      if (last === first || last < index) continue;
      const { from, equalEnd, end } = walk.keys;
      if (grade === SPLIT) terms.push(from, equalEnd);
      else if (all[last].typed.last) terms.push(equalEnd, end);
    }
  }
  return terms;
}

function readSplits(
  { keys, entries }: FieldText,
  place: Place,
  { all, index }: SearchWord,
): boolean {
  const { term, position } = place;
  let isSpelt = false;
  for (let first = 0; first <= index; first++) {
    for (let last = first, length = 0; maySplit(all.at(last)); last++) {
      if (!keyHasAt(keys, term, length, all[last].codes)) break;
      length += all[last].codes.length;
      const isWhole = length === keyLength(keys, term);
      if (last === first || last < index || !(isWhole || all[last].typed.last)) continue;
      const codes = codesOfKey(keys, term).slice(0, length);
      const end = position + atomsOfEntry(entries[place.at]);
      place.keep(isWhole ? SPLIT : STARTED_SPLIT, position, end, { first, end: last + 1, codes });
      isSpelt = true;
    }
  }
  return isSpelt;
}
