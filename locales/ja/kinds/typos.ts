// One wrong, missing, extra or swapped kana: ハンバグー for ハンバーグ.
import { type Grade, grade, POOR } from '../../../src/search/match/grade.js';
import type { Kind, Matcher } from '../../../src/search/match/kind.js';
import { screenOfLetters } from '../../../src/search/match/letters.js';
import { markAtoms } from '../../../src/search/match/marks.js';
import { NO_HITS } from '../../../src/search/query/need.js';
import type { SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { MAX_EDIT_WORD_LENGTH } from '../../../src/trie/edit-automaton.js';
import { lettersOf } from '../../../src/trie/keys.js';
import { allKana, isKana, unvoiced } from '../kana.js';
import { MISTYPED, Pattern } from './pattern.js';
import { matchRows, type Row } from './rows.js';
import { charactersOf } from './variants.js';

// The fewest kana in a row that get a wrong sign of voicing, any typo, and one in a part of a word.
const MIN_VOICING = 3;
const MIN_TYPO = 4;
const MIN_PARTIAL = 5;

/** バ for パ, which look alike. */
const VOICING = grade('typo', 39, markAtoms, MIN_VOICING);
const TYPO = grade('typo', 37, markAtoms, MIN_TYPO);
const STARTED_TYPO = grade('typo', 31, markAtoms, MIN_PARTIAL);
const TYPO_INSIDE = grade('typo', 25, markAtoms, POOR);

/** Places up to the word's length come before the typo, and as many more after it. */
function patternOfTypos(word: readonly string[], isVoicingOnly: boolean): Pattern {
  const after = word.length + 1;
  const pattern = new Pattern(after + word.length);
  const kana = allKana();
  for (const [at, typed] of word.entries()) {
    const next = word[at + 1];
    if (next) pattern.link(at, at + 1, typed);
    pattern.link(after + at, after + at + 1, typed);
    if (isKana(typed)) {
      for (const meant of kana) {
        const isVoicing = unvoiced(meant) === unvoiced(typed);
        if (meant !== typed && (isVoicing || !isVoicingOnly))
          pattern.link(at, after + at + 1, meant, isVoicing ? 0 : MISTYPED);
      }
    }
    if (isVoicingOnly) continue;
    if (isKana(typed)) for (const missing of kana) pattern.link(at, after + at, missing, MISTYPED);
    if (isKana(typed) && next) pattern.link(at, after + at + 2, next, MISTYPED);
    if (isKana(next)) pattern.link(at, after + at + 2, typed, MISTYPED);
    if (isKana(typed) && isKana(next)) pattern.link(at, after + at + 2, next + typed, MISTYPED);
  }
  return pattern;
}

/** The most kana in a row, of a word that may be mistyped. */
function countKana({ isTolerant, field, codes, term }: SearchWord): number {
  if (!isTolerant || !field.typos || codes.length > MAX_EDIT_WORD_LENGTH) return 0;
  return Math.max(0, ...(term.key.match(/[ぁ-ゖー]+/g) ?? []).map(({ length }) => length));
}

/** A value that has a character has one of these letters: it may write すず as すゞ, and ヶ as ケ. */
const lettersFor = (character: string): number =>
  lettersOf(codePoints(character + (character === 'ゖ' ? 'け' : unvoiced(character))));

function matchTypos(searched: SearchWord, isVoicingOnly: boolean): Matcher {
  const { term, typed } = searched;
  const word = charactersOf(term.key);
  const gradeOf = ({ traits, length, startsWord, endsWord }: Row): Grade | undefined => {
    // Two kana are part of too many words.
    if (length < MIN_VOICING) return undefined;
    if (startsWord && endsWord) return traits & MISTYPED ? TYPO : VOICING;
    if (word.length < (traits & MISTYPED ? MIN_PARTIAL : MIN_TYPO)) return undefined;
    if (startsWord) return typed.last || word.length > MIN_PARTIAL ? STARTED_TYPO : undefined;
    return endsWord || length > MIN_PARTIAL ? TYPO_INSIDE : undefined;
  };
  const middle = word.length >> 1;
  return matchRows({
    pattern: patternOfTypos(word, isVoicingOnly),
    tiers: [[VOICING, 0]],
    screen: { ...screenOfLetters(searched, 1), masks: [...new Set(word.map(lettersFor))] },
    gradeOf,
    // A typo leaves one half as it is.
    pieces: () =>
      word.length < MIN_TYPO ? [] : [word.slice(0, middle).join(''), word.slice(middle).join('')],
  });
}

export const kanaTypos: Kind = {
  bind(word) {
    const count = countKana(word);
    return count >= MIN_VOICING ? matchTypos(word, count < MIN_TYPO) : undefined;
  },
};

/** Three kana are one typo from a great many words, so those wait until nothing else is found. */
export const shortKanaTypos: Kind = {
  when: NO_HITS,
  bind: (word) => (countKana(word) === MIN_VOICING ? matchTypos(word, false) : undefined),
};
