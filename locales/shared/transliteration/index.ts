// A word typed in the letters of another script: `moskva` for Москва, `нокиа` for Nokia.
import { POOR, type Split } from '../../../src/search/match/grade.js';
import type { Kind } from '../../../src/search/match/kind.js';
import { splitsOf } from '../../../src/search/match/rows.js';
import { USUAL } from '../../../src/search/query/need.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { automataOf, type Spellings } from '../respelling/automaton.js';
import { matcherOf, type Respelling } from '../respelling/matcher.js';
import {
  ANY_COST,
  INSIDE,
  isWhole,
  ROW,
  ROW_START,
  START,
  type Way,
  WHOLE,
  way,
} from '../respelling/ways.js';
import { latticeOf } from './lattice.js';
import { type Rules, readTable } from './table.js';

export interface Script {
  readonly table: string;
  /** Finds a letter that the table's spellings are typed in. Latin by default. */
  readonly typedIn?: RegExp;
  /** Its words are written with one consonant where two are spoken, so a double one costs nothing. */
  readonly hidesDoubles?: boolean;
  /** It writes the words of a compound or a name together, so one may start inside a term. */
  readonly joinsWords?: boolean;
  /** The table's letters for a character, where that has several. */
  readonly lettersOf?: Spellings['lettersOf'];
  /** The characters of its terms, where those are not the table's letters. */
  readonly alphabet?: Spellings['alphabet'];
}

/** A word may have one loose spelling, and one more for each so many of its letters. */
const LETTERS_PER_LOOSE = 4;
const MAX_BUDGET = 4;
/** A longer query is a sentence, whose words are not put together. */
const MAX_WORDS_OF_NAME = 4;
/** As in `park ji-sung` and `abd al-aziz`. */
const MAX_PARTS = 3;
const SHORT = 4;

const USUAL_WORD = way(WHOLE, 0, 'reading', 60);
const USUAL_START = way(START, 0, 'reading', 52);
const LOOSE_START = way(START, 1, 'reading', 45, SHORT);
const WAYS = [
  USUAL_WORD,
  way(WHOLE, 1, 'reading', 55, SHORT - 1),
  way(ROW, 1, 'reading', 53, SHORT),
  USUAL_START,
  way(WHOLE, ANY_COST, 'reading', 49, SHORT),
  LOOSE_START,
  way(ROW_START, ANY_COST, 'reading', 39, POOR),
  way(START, ANY_COST, 'reading', 38, POOR),
];
/** It comes last, being the one way that reads every term. */
const USUAL_INSIDE = way(INSIDE, 0, 'reading', 37, POOR);
const SPLIT_WAYS = [
  way(WHOLE, ANY_COST, 'reading', 53),
  way(ROW, ANY_COST, 'reading', 47),
  way(START, ANY_COST, 'reading', 44, SHORT),
  way(ROW_START, 1, 'reading', 42, POOR),
];

/** A short word fits some term by chance, which must not keep the last resorts from it. */
const doubt = (one: Way): Way => (one === USUAL_WORD ? one : { ...one, weakUpTo: POOR });

function waysOf({ typed, all, codes: { length } }: SearchWord): Way[] {
  // A finished word may still start a longer one, as `seoul` does 서울역, unless it is a short one
  // in a sentence.
  const mayStart = (one: Way): boolean =>
    length > SHORT
      ? one === USUAL_START || one === LOOSE_START
      : one === USUAL_START && all.length <= MAX_WORDS_OF_NAME;
  const ways = WAYS.filter((one) => typed.last || isWhole(one) || mayStart(one));
  const isDoubtful = typed.last ? all.length === 1 && length <= SHORT : length < SHORT;
  return isDoubtful ? ways.map(doubt) : ways;
}

/** Scholars' letters whose marks stand for an `h`: `š`, `č`, `ž`, `ś`. */
const HUSHING = /[ščžś]/g;

function lettersTyped({ term, field }: SearchWord): string {
  const spelt = term.spelling.replace(HUSHING, '$&h');
  return spelt === term.spelling ? term.key : field.locale.fold(spelt).replaceAll("'", '');
}

const DIGITS = codePoints('0123456789');

const lettersIn = (rules: Rules): number[] =>
  [...rules.values()].flat().flatMap(({ letters }) => letters);

/** The kind of match that a script's table gives. */
export function transliteration(script: Script): Kind {
  const { table, typedIn = /[a-z]/, hidesDoubles, joinsWords, lettersOf } = script;
  let rules: Rules | undefined;
  let characters: number[] | undefined;
  const automatonOf = automataOf((word, isOpen) => {
    rules ??= readTable(table);
    const all = rules;
    return {
      end: word.length,
      budget: Math.min(1 + Math.floor(word.length / LETTERS_PER_LOOSE), MAX_BUDGET),
      alphabet: () => {
        characters ??= [...new Set([...DIGITS, ...(script.alphabet?.() ?? lettersIn(all))])];
        return characters;
      },
      lettersOf,
      follow: latticeOf(word, isOpen, rules, hidesDoubles ? 0 : 1),
    };
  });
  const isForeign = ({ isSpelt, term }: SearchWord): boolean => isSpelt && typedIn.test(term.key);

  function joinsOf(word: SearchWord): Respelling[] {
    const { all } = word;
    if (all.length > MAX_WORDS_OF_NAME) return [];
    const fits = ({ first, end, codes }: Split): boolean =>
      end - first <= MAX_PARTS && codes.length <= MAX_LOOSE_LENGTH && isForeign(all[end - 1]);
    return splitsOf(word, fits).map((split) => {
      const parts = all.slice(split.first, split.end);
      const { last } = all[split.end - 1].typed;
      const ways = SPLIT_WAYS.filter((one) => last || isWhole(one));
      return {
        automaton: automatonOf(parts.map(lettersTyped).join(''), last),
        ways: split.codes.length <= SHORT ? ways.map(doubt) : ways,
        split,
      };
    });
  }

  return {
    when: USUAL,
    bind(word) {
      if (!isForeign(word)) return undefined;
      const automaton = automatonOf(lettersTyped(word), word.typed.last);
      const inside = joinsWords && word.codes.length > SHORT ? [USUAL_INSIDE] : [];
      return matcherOf([{ automaton, ways: [...waysOf(word), ...inside] }, ...joinsOf(word)]);
    },
  };
}
