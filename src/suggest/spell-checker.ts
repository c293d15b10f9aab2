import { type Lexicon, type LexiconEntry, lexiconKey, tableOf } from '../lexicon/lexicon.js';
import { APOSTROPHES, codePoints } from '../text/characters.js';
import { foldAccents } from '../text/fold.js';
import { editDistance } from '../trie/edit-distance.js';
import { check, checkOptions, LIMIT, NAME, STRING } from '../validate.js';
import { type Candidate, Candidates } from './candidates.js';
import { SLIPS } from './slips.js';

/** The options of `SpellChecker.suggest`. */
export interface SpellOptions {
  /** The maximum number of suggestions. Defaults to 5. */
  limit?: number | undefined;
}

interface Suggestion {
  readonly word: string;
  readonly cost: number;
}

const DEFAULT_LIMIT = 5;
/** A longer word gets no suggestions. */
const MAX_LENGTH = 60;

// What a suggestion costs beside its edits, in the units of those.
const RARITY_WEIGHT = 0.5;
const OTHER_FIRST_LETTER = 2;
const UNTYPED_CAPITAL = 3;
const UNTYPED_APOSTROPHE = 1.5;
const OTHER_SOUND = 1.5;
/** A word at one edit that costs no more than this is seldom beaten by one at two. */
const LIKELY = 14;
/** When all cost more than this, the slow search for two edits runs. */
const DOUBTFUL = 14;
/** The cost of the typed word itself, if it is right. */
const RIGHT = -100;
/** When all cost more than this, words of the same sound join in, for this share of their cost. */
const UNLIKELY = 22;
const SOUND_ALIKE_SHARE = 0.7;

const MIN_TWO_EDITS_LENGTH = 3;
/** The quick search for two edits takes the second of them only this far into the word. */
const LATE_EDIT = 5;
const EARLY_EDIT = 2;

const GREEK = /\p{sc=Greek}+/gu;
const POSSESSIVE = /^(.+)('s|(?<=s)')$/i;

/** First letters that a word of the same sound often has in their place. */
const SAME_SOUND: Readonly<Record<string, string>> = {
  c: 'ks',
  f: 'p',
  j: 'g',
  k: 'cq',
  n: 'k',
  r: 'w',
  s: 'cp',
};

/**
 * Checks single words against a lexicon, and suggests corrections.
 *
 * @example
 * import { SpellChecker } from 'polytrie';
 * import { lexicon } from 'polytrie/lexicons/en';
 *
 * const checker = new SpellChecker(lexicon);
 * checker.check('progam'); // false
 * checker.suggest('Progam', { limit: 1 }); // ['Program']
 */
export class SpellChecker {
  readonly #candidates: Candidates;
  readonly #sounds: Lexicon['sounds'];

  /** Creates a spell checker from a lexicon or a list of words. */
  constructor(lexicon: Lexicon | Iterable<LexiconEntry> = []) {
    const table = tableOf(lexicon);
    this.#candidates = new Candidates(table);
    this.#sounds = table.sounds;
  }

  /** Adds a word to this spell checker. The lexicon itself is not changed. */
  add(word: string): void {
    check('The word', word, NAME);
    this.#candidates.add(tidy(word));
  }

  /**
   * Returns whether a word is spelled correctly. A known word may be capitalized, end in `'s`, or
   * be joined to other known words by hyphens. A word with digits or without letters always passes.
   */
  check(word: string): boolean {
    check('The word', word, STRING);
    const typed = tidy(word);
    const isRight = (part: string): boolean =>
      !/\p{L}/u.test(part) ||
      /\d/.test(part) ||
      this.#has(part) ||
      this.#has(POSSESSIVE.exec(part)?.[1] ?? '');
    return isRight(typed) || typed.split('-').every(isRight);
  }

  /**
   * Returns corrections for a word, the most likely first and capitalized like the word. A correct
   * word is its own first suggestion. A word of more than 60 characters gets no suggestions.
   */
  suggest(word: string, options: SpellOptions = {}): string[] {
    check('The word', word, STRING);
    checkOptions('suggest', options, { limit: LIMIT });
    const { limit = DEFAULT_LIMIT } = options;
    const typed = tidy(word);
    const [, host, ending] = POSSESSIVE.exec(typed) ?? [];
    if (!host || this.#has(typed)) return this.#suggest(typed, limit);
    return this.#suggest(host, limit).map((one) =>
      one.includes("'") ? one : one + (ending.length > 1 || /s$/i.test(one) ? ending : ''),
    );
  }

  #has(typed: string): boolean {
    const listed = this.#candidates.equal(codePoints(lexiconKey(typed)));
    return listed.some(({ spelling }) => isWritten(typed, spelling));
  }

  /** Each search costs several times the one before, and runs only if those leave a doubt. */
  #suggest(typed: string, limit: number): string[] {
    const key = codePoints(lexiconKey(typed));
    if (key.length === 0 || key.length > MAX_LENGTH) return [];
    const candidates = this.#candidates;
    const price = (found: readonly Candidate[]): Suggestion[] =>
      found.map((candidate) => toSuggestion(typed, key, candidate));

    const close = price(candidates.within(key, 1));
    const likely = this.#best(
      typed,
      close.filter(({ cost }) => cost <= LIKELY),
      limit,
    );
    if (likely.length >= limit) return likely;

    const further = this.#further(typed, key, close, price);
    return [...new Set([...likely, ...this.#best(typed, further, limit + likely.length)])].slice(
      0,
      limit,
    );
  }

  #further(
    typed: string,
    key: readonly number[],
    close: readonly Suggestion[],
    price: (found: readonly Candidate[]) => Suggestion[],
  ): readonly Suggestion[] {
    const candidates = this.#candidates;
    const costsOver = (most: number): boolean => found.every(({ cost }) => cost > most);
    let found = close;
    if (key.length >= MIN_TWO_EDITS_LENGTH) {
      found = price(candidates.within(key, 2, Math.min(LATE_EDIT, key.length - 1)));
      if (costsOver(DOUBTFUL)) found = price(candidates.within(key, 2, EARLY_EDIT));
    }
    if (!costsOver(UNLIKELY)) return found;
    const firstLetters = [key[0], ...codePoints(SAME_SOUND[String.fromCodePoint(key[0])] ?? '')];
    const alike = price(candidates.soundingLike(typed, firstLetters));
    return [...found, ...alike.map(({ word, cost }) => ({ word, cost: cost * SOUND_ALIKE_SHARE }))];
  }

  /** The cheapest words, once each. Sounds are slow, so they are compared only among the leaders. */
  #best(typed: string, suggestions: readonly Suggestion[], count: number): string[] {
    const sorted = [...suggestions].sort(byCost);
    let leaders = sorted.filter(({ cost }) => cost <= sorted[0].cost + OTHER_SOUND);
    const sounds = this.#sounds;
    if (sounds && leaders.length > 1) {
      const own = sounds(typed);
      const isAlike = (word: string): boolean => sounds(word).some((sound) => own.includes(sound));
      leaders = leaders
        .map(({ word, cost }) => ({ word, cost: isAlike(word) ? cost : cost + OTHER_SOUND }))
        .sort(byCost);
    }
    return [...new Set([...leaders, ...sorted].map(({ word }) => word))].slice(0, count);
  }

  get [Symbol.toStringTag](): string {
    return 'SpellChecker';
  }
}

const byCost = (a: Suggestion, b: Suggestion): number => a.cost - b.cost;

function toSuggestion(typed: string, key: readonly number[], candidate: Candidate): Suggestion {
  const { spelling, rarity } = candidate;
  if (isWritten(typed, spelling)) return { word: typed, cost: RIGHT };
  let cost = editDistance(key, candidate.key, SLIPS) + RARITY_WEIGHT * rarity;
  if (candidate.key[0] !== key[0]) cost += OTHER_FIRST_LETTER;
  if (isLowerCase(typed) && !isLowerCase(spelling)) cost += UNTYPED_CAPITAL;
  if (spelling.includes("'") !== typed.includes("'")) cost += UNTYPED_APOSTROPHE;
  return { word: withCapitalsOf(typed, spelling), cost };
}

const tidy = (word: string): string =>
  /^[a-z]*$/i.test(word) ? word : word.normalize().replace(APOSTROPHES, "'");
const isLowerCase = (word: string): boolean => word === word.toLowerCase();
const isWritten = (typed: string, spelling: string): boolean =>
  typed === spelling ||
  typed === withCapitalsOf(typed, spelling) ||
  // Greek capitals lose their accents, and the Turkish capital of i has a dot.
  (!isLowerCase(typed) &&
    typed.replaceAll('İ', 'I') === withCapitalsOf(typed, spelling.replace(GREEK, foldAccents)));

function withCapitalsOf(typed: string, word: string): string {
  if (isLowerCase(typed)) return word;
  const [first, second] = typed;
  if (second !== undefined && typed === typed.toUpperCase()) return word.toUpperCase();
  if (isLowerCase(first)) return word;
  // Dutch capitalizes both letters of its ij.
  return word.replace(typed.startsWith('IJ') ? /^(?:ij|.)/u : /^./u, (start) =>
    start.toUpperCase(),
  );
}
