import { packedModel } from '../../data/detect.js';
import { appendTo } from '../arrays.js';
import { languageOf } from '../language-tag.js';
import { check, checkOptions, isString, type Rule, STRING, STRINGS } from '../validate.js';
import { GramModel } from './model.js';
import { isMixed, weighLatin } from './names.js';
import { HAN, KANA, LANGUAGES, LATIN, SCRIPTS } from './scripts.js';
import { sample, type Word, wordsOf } from './words.js';

/** The options of `detect`. */
export interface DetectOptions {
  /** The languages to choose from, as codes or as tags such as `nl-BE`. Defaults to all. */
  only?: readonly string[] | undefined;
  /**
   * The languages to expect, the most likely first, as in `navigator.languages`. They decide a text
   * that fits several languages, but do not override a clear result. Unknown tags are ignored.
   */
  prefer?: readonly string[] | undefined;
}

/** A language with its probability. */
export interface Guess {
  /** An ISO 639-1 code, or `und` if the text is not written in a known script. */
  language: string;
  /** The probability that the language is correct, from 0 to 1. */
  confidence: number;
}

/** The result of `detect`. */
export interface Detection extends Guess {
  /** The stopwords of the language that occur in the text, each listed once. */
  stopwords: string[];
  /** Other languages with a probability of at least 0.01, the most likely first. */
  alternatives: Guess[];
}

// In the model's units, which are natural logarithms.
const STOPWORD_WEIGHT = 11;
/** Where a short text fits two close languages, the one with far more writers is the better bet. */
const HEAD_START: Readonly<Record<string, number>> = { nl: 9, zh: 12 };
/** The head starts of the caller's preferred languages, by their place. The last is for the rest. */
const PREFERENCES = [18, 15, 13];
/** Overlapping grams repeat their evidence, so a score says less than it seems to. */
const TEMPERATURE = 6;
/** And words of one text repeat each other's, by this power of their number. */
const TEMPERATURE_GROWTH = 0.3;
const MIN_ALTERNATIVE = 0.01;
// The rest of a sentence seldom undoes a clear lead, so its letters go unread. A longer text may
// change its language halfway.
const MAX_SENTENCE_WORDS = 40;
const SURE_LEAD = 40;
const LEAD_PER_WORD = 3;
const WORDS_PER_CHECK = 2;

const MAX_KANJI_PER_KANA = 30;
const UNSPACED = ['ja', 'th', 'zh'];

/** By script: the indexes of its languages. */
const INDEXES = SCRIPTS.map(({ languages }) => languages.map((code) => LANGUAGES.indexOf(code)));
const HEAD_STARTS = LANGUAGES.map((code) => HEAD_START[code] ?? 0);

const CODES: Rule = [
  (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((tag) => isString(tag) && LANGUAGES.includes(languageOf(tag))),
  `an array of codes from ${[...LANGUAGES].sort().join(', ')}`,
];

let loaded: { grams: GramModel; stopwords: Map<string, number[]> } | undefined;
const stopwordPatterns = new Map<string, RegExp>();
const scores = new Int32Array(LANGUAGES.length);

function load(): NonNullable<typeof loaded> {
  const stopwords = new Map<string, number[]>();
  LANGUAGES.forEach((code, language) => {
    for (const word of packedModel.stopwords[code].split(' ')) {
      appendTo(stopwords, word, language);
    }
  });
  return { grams: new GramModel(packedModel), stopwords };
}

/**
 * Detects the language of a text from its script, its stopwords and its letter sequences. It knows
 * every language that has a locale. For a text of one or two words, pass `prefer` or `only`.
 *
 * @throws `INVALID_OPTION` if `only` is empty or contains an unknown language.
 *
 * @example
 * import { detect } from 'polytrie/detect';
 *
 * detect('Der Zug fährt heute nicht').language; // 'de'
 * detect('no problem', { prefer: ['en-US', 'nl'] }).language; // 'en'
 */
export function detect(text: string, options: DetectOptions = {}): Detection {
  check('The text', text, STRING);
  checkOptions('detect', options, { only: CODES, prefer: STRINGS });
  loaded ??= load();
  const sampled = sample(text);
  const allWords = wordsOf(sampled);
  const letters = SCRIPTS.map(() => 0);
  for (const word of allWords)
    letters[word.script] += word.text.length * SCRIPTS[word.script].weight;
  if (isMixed(allWords, loaded.stopwords))
    letters[SCRIPTS.indexOf(LATIN)] = weighLatin(sampled, loaded.stopwords, loaded.grams);
  const { script, candidates, share } = chooseScript(letters, options.only?.map(languageOf));
  if (candidates.length === 0)
    return { language: 'und', confidence: 0, stopwords: [], alternatives: [] };

  const stopwordsSeen = new Map<string, number[]>();
  let wordCount = 0;
  let isSettled = candidates.length === 1;
  scores.fill(0);
  for (let at = 0; at < allWords.length; at++) {
    const word = allWords[at];
    if (word.script !== script) continue;
    const left = allWords.length - at;
    if (++wordCount % WORDS_PER_CHECK === 0 && allWords.length <= MAX_SENTENCE_WORDS) {
      isSettled ||= leadOf(candidates) > SURE_LEAD + LEAD_PER_WORD * left;
    }
    if (!isSettled) loaded.grams.addWord(word.text, scores);
    const languages = loaded.stopwords.get(word.text);
    if (!languages) continue;
    stopwordsSeen.set(word.text, languages);
    for (const language of languages) scores[language] += STOPWORD_WEIGHT;
  }

  // A few letters of another script are mostly a name, and cast little doubt.
  const certainty = 1 - (1 - share) ** 2;
  const preferred = toPreferred(options.prefer ?? [], candidates);
  const [best, ...alternatives] = toGuesses(candidates, preferred, wordCount, certainty);
  const { language, confidence } = best;
  const index = LANGUAGES.indexOf(language);
  const stopwords: string[] = [];
  if (UNSPACED.includes(language)) stopwords.push(...stopwordsInside(allWords, language));
  else for (const [word, owners] of stopwordsSeen) if (owners.includes(index)) stopwords.push(word);
  return { language, confidence, stopwords, alternatives };
}

/** Where no spaces show the words, a stopword is taken to be wherever its letters are. */
function stopwordsInside(words: readonly Word[], language: string): Set<string> {
  if (!stopwordPatterns.has(language)) {
    const list = packedModel.stopwords[language].split(' ');
    const longestFirst = list.sort((a, b) => b.length - a.length).join('|');
    stopwordPatterns.set(language, new RegExp(`(?:${longestFirst})(?!\\p{M})`, 'gu'));
  }
  const text = words.map((word) => word.text).join(' ');
  return new Set(text.match(stopwordPatterns.get(language) as RegExp));
}

/** How far the best score is ahead of the second. */
function leadOf(candidates: readonly number[]): number {
  let first = 0;
  let second = 0;
  for (const language of candidates) {
    second = Math.max(second, Math.min(first, scores[language]));
    first = Math.max(first, scores[language]);
  }
  return first - second;
}

/** The script with the most letters, its share of them all, and its languages by index. */
function chooseScript(
  letters: number[],
  only: readonly string[] | undefined,
): { script: number; candidates: readonly number[]; share: number } {
  const [kana, han] = [SCRIPTS.indexOf(KANA), SCRIPTS.indexOf(HAN)];
  // Japanese may be nearly all kanji, while Chinese has next to no kana.
  if (letters[kana] * MAX_KANJI_PER_KANA > letters[han] && (!only || only.includes('ja'))) {
    letters[kana] += letters[han];
    letters[han] = 0;
  }

  let best = -1;
  let total = 0;
  for (let script = 0; script < SCRIPTS.length; script++) {
    total += letters[script];
    if (letters[script] <= (best < 0 ? 0 : letters[best])) continue;
    if (!only || SCRIPTS[script].languages.some((code) => only.includes(code))) best = script;
  }
  if (best < 0) return { script: best, candidates: [], share: 0 };
  const candidates = only
    ? INDEXES[best].filter((at) => only.includes(LANGUAGES[at]))
    : INDEXES[best];
  return { script: best, candidates, share: letters[best] / total };
}

/** The candidates that the tags name, in the tags' order and once each. */
function toPreferred(tags: readonly string[], candidates: readonly number[]): number[] {
  const languages = tags.map((tag) => LANGUAGES.indexOf(languageOf(tag)));
  return languages.filter((one, at) => candidates.includes(one) && languages.indexOf(one) === at);
}

function toGuesses(
  candidates: readonly number[],
  preferred: readonly number[],
  wordCount: number,
  certainty: number,
): Guess[] {
  let highest = 0;
  for (const language of candidates) {
    // Each further word without any kana makes Japanese less likely.
    const usual = HEAD_STARTS[language] * (LANGUAGES[language] === 'zh' ? wordCount : 1);
    const place = Math.min(preferred.indexOf(language), PREFERENCES.length - 1);
    // Their sum would undo the caller's order.
    scores[language] += place < 0 ? usual : Math.max(usual, PREFERENCES[place]);
    highest = Math.max(highest, scores[language]);
  }
  const temperature = TEMPERATURE * wordCount ** TEMPERATURE_GROWTH;
  const guesses: Guess[] = [];
  let total = 0;
  for (const language of candidates) {
    const odds = Math.exp((scores[language] - highest) / temperature);
    total += odds;
    if (odds >= MIN_ALTERNATIVE) guesses.push({ language: LANGUAGES[language], confidence: odds });
  }
  for (const guess of guesses) guess.confidence *= certainty / total;
  guesses.sort((a, b) => b.confidence - a.confidence);
  return guesses.filter(({ confidence }, place) => place === 0 || confidence >= MIN_ALTERNATIVE);
}
