// Matches adjacent query words that together spell one term: `face book` finds facebook.
import type { Dictionary } from '../../trie/dictionary.js';
import { keyHasAt, keyLength } from '../../trie/keys.js';
import { type Grade, grade, type Split } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markStart } from '../match/marks.js';
import { keepSplits, maySplit, splitsOf } from '../match/rows.js';
import { ONE_TERM } from '../query/need.js';
import type { SearchWord } from '../query/search-word.js';

const SPLIT = grade('split', 62, markStart);
/** The query's last word, which may be unfinished, ends inside the term. */
const STARTED_SPLIT = grade('split', 54, markStart);

export const splits: Kind = {
  when: ONE_TERM,
  bind(word) {
    const { all } = word;
    if (all.length === 1 || !maySplit(word)) return undefined;

    let rows: Split[] | undefined;
    /** For each term length, the splits of that length and shorter ones that may be unfinished. */
    const fitting: Split[][] = [];
    return {
      propose(lookups) {
        for (const grade of [SPLIT, STARTED_SPLIT])
          lookups.terms(grade, { cost: 0, find: (words) => findSpelt(words, word, grade) });
      },
      check: (text) => ({
        letters: 0,
        read(place) {
          const { keys } = text;
          const { term } = place;
          const length = keyLength(keys, term);
          rows ??= splitsOf(word, () => true);
          fitting[length] ??= rows.filter(({ codes, end }) =>
            all[end - 1].typed.last ? codes.length <= length : codes.length === length,
          );
          return keepSplits(
            text,
            place,
            fitting[length],
            ({ codes }) =>
              keyHasAt(keys, term, 0, codes) && (codes.length === length ? SPLIT : STARTED_SPLIT),
          );
        },
      }),
    };
  },
};

function findSpelt(words: Dictionary, word: SearchWord, grade: Grade): number[] {
  const terms: number[] = [];
  for (const split of splitsOf(word, ({ codes }) => words.withPrefix(codes).end > 0)) {
    const { from, equalEnd, end } = words.withPrefix(split.codes);
    if (grade === SPLIT) terms.push(from, equalEnd);
    else if (word.all[split.end - 1].typed.last) terms.push(equalEnd, end);
  }
  return terms;
}
