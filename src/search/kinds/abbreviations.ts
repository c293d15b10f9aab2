// Some of a word's letters, in order: `mgmt` for management.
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

/** A word without its vowels, which no one types by mistake. Three letters may be chance: `and`. */
const SKELETON = grade('abbreviation', 44, markLetters, 3);
const ABBREVIATION = grade('abbreviation', 28, markLetters, POOR);

const VOWELS = /* @__PURE__ */ codePoints('aeiou');
const Y = 0x79;

export const isVowel = (code: number): boolean => VOWELS.includes(code);

/** By length: the vowels that a word may have after its first letter. A longer one may have any. */
const MAX_VOWELS = [-1, -1, -1, 0, 1, 1, 1];

/** Flat pairs of id ranges. */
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
        // One search serves both grades, so only the first pays for it.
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

/** A short word with its vowels is a subsequence of countless terms, and stands for none of them. */
const mayAbbreviate = (word: readonly number[]): boolean =>
  word.slice(1).filter(isVowel).length <= (MAX_VOWELS[word.length] ?? Infinity);

/**
 * An abbreviation starts as the term does and keeps at least about a third of the letters that it
 * spans. A skeleton leaves out the vowels after the first letter, and nothing else.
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
