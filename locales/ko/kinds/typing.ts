// Hangul as it is typed. An input method shows 고구마 as ㄱ, 고, 곡, 고구, 고굼 and 고구마, so words are
// compared by their keystrokes. A consonant without a vowel may also stand for a syllable: ㄱㄱㅁ.
import { canBeChoseong, canBeJungseong, disassemble } from 'es-hangul';
import type { Kind } from '../../../src/search/match/kind.js';
import { USUAL } from '../../../src/search/query/need.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import {
  automataOf,
  CUT_SHORT,
  NO_LETTER,
  type Speller,
  type Spellings,
} from '../../shared/respelling/automaton.js';
import { matcherOf } from '../../shared/respelling/matcher.js';
import {
  ANY_COST,
  INSIDE,
  ROW,
  ROW_START,
  START,
  type Way,
  WHOLE,
  way,
} from '../../shared/respelling/ways.js';
import { syllables } from './alphabet.js';

// A key has conjoining jamo in place of the ones that a keyboard gives.
const HANGUL = /[\u1100-\u11ff가-힣]/;
const LONE_CONSONANT = /[\u1100-\u115e\u11a8-\u11ff]/;
const ONLY_CONSONANTS = /^[\u1100-\u115e\u11a8-\u11ff]+$/;
/** The dots that a phone's keypad shows until they become a vowel. */
const VOWEL_DOTS = /(?<=.)[\u119e\u11a2]+$/;
const FIRST_JAMO = 0x3131;
const LAST_JAMO = 0x3163;

const STARTED = way(START, 0, 'prefix', 68);
const STARTED_INSIDE = way(INSIDE, 0, 'infix', 55);
const STARTED_ROW = way(ROW_START, 0, 'joined', 53);
const INITIALS = [
  way(WHOLE, ANY_COST, 'initials', 50),
  way(ROW, ANY_COST, 'initials', 49),
  way(START, ANY_COST, 'initials', 48),
  way(ROW_START, ANY_COST, 'initials', 46),
];
const INITIALS_INSIDE = way(INSIDE, ANY_COST, 'initials', 42, 2);

const knownKeys = new Map<number, string>();

/** The keys that type a character on the standard two-set keyboard. */
function keysOf(code: number): string {
  if (knownKeys.size === 0) {
    for (let jamo = FIRST_JAMO; jamo <= LAST_JAMO; jamo++) {
      const letter = String.fromCharCode(jamo);
      knownKeys.set(letter.normalize('NFKC').charCodeAt(0), disassemble(letter));
    }
  }
  const known = knownKeys.get(code);
  if (known) return known;
  const character = String.fromCodePoint(code);
  if (!HANGUL.test(character)) return character;
  const keys = disassemble(character);
  knownKeys.set(code, keys);
  return keys;
}

/** `isInitial` tells by a key's offset whether it may stand for a whole syllable, which costs 1. */
function spellingsOf(keys: string, isOpen: boolean, isInitial: readonly boolean[]): Spellings {
  return {
    end: keys.length,
    budget: keys.length,
    alphabet: () => codePoints(keys + keys.normalize('NFKD')).concat(syllables()),
    follow(offset, code, cost, reach) {
      const own = code === NO_LETTER ? '' : keysOf(code);
      if (!own || own[0] !== keys[offset]) return;
      if (keys.startsWith(own, offset)) reach(offset + own.length, cost);
      else if (isOpen && own.startsWith(keys.slice(offset))) reach(CUT_SHORT, cost);
      if (isInitial[offset]) reach(offset + 1, cost + 1);
    },
  };
}

export const byKeystrokes: Speller = (word, isOpen) =>
  spellingsOf(codePoints(word).map(keysOf).join(''), isOpen, []);

const withInitials: Speller = (word, isOpen) => {
  const byCharacter = codePoints(word).map(keysOf);
  const keys = byCharacter.join('');
  const isLone = [...word].flatMap((character, at) =>
    byCharacter[at].split('').map(() => LONE_CONSONANT.test(character)),
  );
  const lacksVowel = (at: number): boolean =>
    canBeChoseong(keys.charAt(at)) && !canBeJungseong(keys.charAt(at + 1));
  // The input method puts the first of several initials under the syllable before: 돗ㄱ for 도ㅅㄱ.
  const isInitial = isLone.map((own, at) => lacksVowel(at) && (own || isLone[at + 1]));
  return spellingsOf(keys, isOpen, isInitial);
};

const automatonOf = automataOf(withInitials);

function waysOf({ typed, codes, term, field, isTolerant }: SearchWord): Way[] {
  const ways: Way[] = [];
  const isLong = codes.length > 1;
  if (typed.last) ways.push(STARTED);
  if (!isTolerant) return ways;
  if (typed.last && isLong) ways.push({ ...STARTED_INSIDE, needle: codes.slice(0, -1) });
  if (typed.last) ways.push(STARTED_ROW);
  if (!field.abbreviations || !LONE_CONSONANT.test(term.key)) return ways;
  ways.push(...INITIALS);
  if (isLong && ONLY_CONSONANTS.test(term.key)) ways.push(INITIALS_INSIDE);
  return ways;
}

export const typing: Kind = {
  when: USUAL,
  bind(word) {
    const { typed, codes, term } = word;
    if (typed.literal || codes.length > MAX_LOOSE_LENGTH || !HANGUL.test(term.key))
      return undefined;
    const ways = waysOf(word);
    if (ways.length === 0) return undefined;
    const automaton = automatonOf(term.key.replace(VOWEL_DOTS, ''), typed.last);
    return matcherOf([{ automaton, ways }]);
  },
};
