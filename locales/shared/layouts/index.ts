/// <reference path="./convert-layout.d.ts" />
// A word typed while the keyboard had the wrong layout: `vjkjrj` for молоко, `ыщтн` for Sony.
import { termOf } from '../../../src/search/analysis/terms.js';
import { type Paraphrase, paraphrasing } from '../../../src/search/kinds/paraphrases.js';
import {
  ANY_LETTERS,
  type Kind,
  type Matcher,
  type PlaceCheck,
} from '../../../src/search/match/kind.js';
import { UNKNOWN_WORDS } from '../../../src/search/query/need.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { wordEnd } from '../../../src/text/scan.js';
import { automataOf, type Speller } from '../respelling/automaton.js';
import { matcherOf, type Respelling } from '../respelling/matcher.js';
import { isWhole, ROW, ROW_START, START, WHOLE, way } from '../respelling/ways.js';
import { noteGaps, stretchOf } from './stretches.js';

/** A language's keyboard layout, beside the English QWERTY one. */
export interface Layout {
  /** Finds a letter of the language's script. */
  readonly script: RegExp;
  /** What the keys that gave some English text give on this layout, and the other way round. */
  readonly fromEn: (keys: string) => string;
  readonly toEn: (text: string) => string;
  /** For a script whose unfinished words are not simply the starts of finished ones. */
  readonly speller?: Speller;
}

interface Retyped extends Paraphrase {
  /** What it adds to the quality of a match of its very letters. */
  readonly bonus: number;
}

const SHORT = 3;
const WAYS = [
  way(WHOLE, 0, 'typo', 58),
  way(ROW, 0, 'typo', 51),
  way(START, 0, 'typo', 50, SHORT - 1),
  way(ROW_START, 0, 'typo', 41, SHORT),
];
const OTHER_FORM = 54;
/** Punctuation that turns into letters speaks for a wrong layout, and against a romanization. */
const PUNCTUATION_BONUS = 3;

/** A dead key gives nothing by itself. */
const LETTER_OR_NOTHING = /^\p{L}?$/u;

const letterByLetter: Speller = (word) => {
  const codes = codePoints(word);
  return {
    end: codes.length,
    budget: 0,
    alphabet: () => codes,
    follow(node, letter, cost, reach) {
      if (letter === codes[node]) reach(node + 1, cost);
    },
  };
};

const isOneWord = (text: string): boolean =>
  /\p{L}/u.test(text) && wordEnd(text, 0) === text.length;

/** What the keys of a word's stretch give on the other layout, the likelier first. */
function retype(word: SearchWord, { script, fromEn, toEn }: Layout): Retyped[] {
  const convert = script.test(word.typed.text) ? toEn : fromEn;
  const { first, end, keys } = stretchOf(word, (key) => LETTER_OR_NOTHING.test(convert(key)));
  const words = word.all.slice(first, end).map(({ typed }) => typed);
  // Its parts may be words by chance, so punctuation keeps a stretch in doubt.
  const isRight = words[0].isKnown && words[0].text === keys;
  if (isRight || keys.length > MAX_LOOSE_LENGTH || words.some(({ literal }) => literal)) return [];
  // All words of a stretch must read it alike.
  if (words.some(({ text }) => script.test(text) !== (convert === toEn))) return [];
  // Shift gives other letters in Korean, but a capital may also be a phone's doing. And punctuation
  // at the end may be meant as such.
  const texts = [keys, keys.toLowerCase(), keys.replace(/\p{P}$/u, '')].map((one) =>
    convert(one).toLowerCase(),
  );
  const bonus = /[\p{P}\p{S}]/u.test(keys) ? PUNCTUATION_BONUS : 0;
  return [...new Set(texts)]
    .filter((text) => text !== keys.toLowerCase() && isOneWord(text))
    .map((text, rank) => ({ first, end, text, quality: OTHER_FORM, bonus: bonus - rank }));
}

/** Two matchers as one, since a word has room for only so many checks. Both must read places. */
const both = (one: Matcher, other: Matcher): Matcher => ({
  propose(lookups) {
    one.propose(lookups);
    other.propose(lookups);
  },
  check(text) {
    const checks = [one.check(text), other.check(text)] as PlaceCheck[];
    return {
      letters: ANY_LETTERS,
      read: (place) => checks.reduce((isOfUse, check) => check.read(place) || isOfUse, false),
    };
  },
});

/** The kind of match for a wrong layout, both ways. It is a last resort. */
export function wrongLayout(layout: Layout): Kind {
  const automatonOf = automataOf(layout.speller ?? letterByLetter);
  const respell = (
    { all, field }: SearchWord,
    { first, end, text, bonus }: Retyped,
  ): Respelling => {
    const { key } = termOf(text, field.locale);
    const { last } = all[end - 1].typed;
    const ways = WAYS.filter(
      (one) => last || isWhole(one) || (one.extent === START && key.length >= SHORT),
    );
    return {
      automaton: automatonOf(key, last),
      ways: ways.map((one) => ({ ...one, quality: one.quality + bonus })),
      split: end - first > 1 ? { first, end, codes: codePoints(key) } : undefined,
    };
  };
  const forms = paraphrasing('typo', (all) =>
    all.flatMap((word) => retype(word, layout).filter(({ first }) => first === word.index)),
  );
  return {
    when: UNKNOWN_WORDS,
    readQuery: noteGaps,
    bind(word, need) {
      const meant = word.field.typos ? retype(word, layout) : [];
      if (meant.length === 0) return undefined;
      const spelt = matcherOf(meant.map((one) => respell(word, one)));
      const inflected = forms.bind(word, need);
      return inflected ? both(spelt, inflected) : spelt;
    },
  };
}
