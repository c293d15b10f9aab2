// Matches a word that consists of some of a term's letters, in order: `mgmt` finds management.
import { mapDense } from '../../arrays.js';
import { codePoints } from '../../text/characters.js';
import type { Dictionary } from '../../trie/dictionary.js';
import { codesOfKey, type Keys } from '../../trie/keys.js';
import { subsequenceLength } from '../../trie/subsequence.js';
import { type Grade, grade, POOR } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markInKey } from '../match/marks.js';
import type { SearchWord } from '../query/search-word.js';

const markLetters = markInKey((mark, { word, text, term }) => {
  const key = codesOfKey(text.keys, term);
  let at = -1;
  return mapDense(word.codes, (code) => {
    at = key.indexOf(code, at + 1);
    return mark(at, at + 1);
  });
});

/** The term without its vowels. Up to three letters may match by chance, like `and`. */
const SKELETON = grade('abbreviation', 44, markLetters, 3);
const ABBREVIATION = grade('abbreviation', 28, markLetters, POOR);

const VOWELS = /* @__PURE__ */ codePoints('aeiou');
const Y = 0x79;

export const isVowel = (code: number): boolean => VOWELS.includes(code);

/**
 * For each word length, the most vowels allowed after the first letter. Longer words may
 * have any number of vowels.
 */
const MAX_VOWELS = [-1, -1, -1, 0, 1, 1, 1];

/** The terms that match with each of the two grades, as flat pairs of id ranges. */
interface Abbreviated {
  readonly skeletons: number[];
  readonly others: number[];
}

export const abbreviations: Kind = {
  bind(word) {
    const { codes, field, digits, isSpelt } = word;
    if (!isSpelt || !field.abbreviations || digits > 0 || !mayAbbreviate(codes)) return undefined;
    return {
      propose(lookups) {
        const search = (words: Dictionary): Abbreviated =>
          words.remember('abbreviation', codes, () => findAbbreviated(words, word));
        lookups.terms(SKELETON, { cost: 0.07, find: (words) => search(words).skeletons });
        // Both grades share one cached search, so only the first lookup has a cost.
        lookups.terms(ABBREVIATION, { cost: 0, find: (words) => search(words).others });
      },
      check: ({ keys }) => ({
        letters: 0,
        best: SKELETON,
        grade: (id) => gradeOf(keys, id, codes),
      }),
    };
  },
};

/** Rejects a short word with too many vowels, because it would match many terms by chance. */
const mayAbbreviate = (word: readonly number[]): boolean =>
  word.slice(1).filter(isVowel).length <= (MAX_VOWELS[word.length] ?? Infinity);

/**
 * An abbreviation starts with the term's first letter and keeps at least about a third of the
 * letters that it spans. A skeleton omits only the vowels after the first letter, and may omit y.
 */
function gradeOf(
  { codes, keyStarts }: Keys,
  term: number,
  word: readonly number[],
): Grade | undefined {
  const start = keyStarts[term];
  const end = keyStarts[term + 1];
  if (codes[start] !== word[0]) return undefined;
  const reach = Math.min(end, start + 3 * word.length + 1);
  if (subsequenceLength(codes, start, reach, word) < 0) return undefined;
  let found = 1;
  for (let at = start + 1; at < end; at++) {
    if (at >= reach) return ABBREVIATION;
    if (isVowel(codes[at])) continue;
    if (found < word.length && codes[at] === word[found]) found++;
    else if (codes[at] !== Y) return ABBREVIATION;
  }
  return found === word.length ? SKELETON : ABBREVIATION;
}

function findAbbreviated(words: Dictionary, { codes, letters }: SearchWord): Abbreviated {
  const found: Abbreviated = { skeletons: [], others: [] };
  const { keys } = words;
  const { from, end } = words.withPrefix([codes[0]]);
  for (let term = from; term < end; term++) {
    if (letters & ~keys.letters[term]) continue;
    const grade = gradeOf(keys, term, codes);
    if (grade) (grade === SKELETON ? found.skeletons : found.others).push(term, term + 1);
  }
  return found;
}
