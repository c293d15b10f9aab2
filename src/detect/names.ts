// Brands and titles keep their Latin letters in text of every script, so they say little about it.
import { lowerCase } from '../text/fold.js';
import type { GramModel } from './model.js';
import { HAN, HANGUL, LANGUAGES, LATIN, SCRIPTS } from './scripts.js';
import { type Word, wordsOf } from './words.js';

/** By stopword: the indexes of the languages that have it. */
export type Stopwords = ReadonlyMap<string, readonly number[]>;

// What a Latin letter counts for, until function words show that it is part of a sentence.
const IN_NAME = 0.1;
/** In a long list of names, a few in another script are only more names. */
const IN_LIST_OF_NAMES = 0.25;
const PER_WORD_OF_LIST = 0.01;
/** A search box gets names in lower case too. */
const IN_LOWER_CASE = 0.4;
// What each function word adds to that. With a capital it may be a name's, as Pro and Plus are,
// unless the words around it read as its language.
const PER_STOPWORD = 0.4;
const PER_CAPITALIZED_STOPWORD = 0.1;
/** What is added for a heading: words with capitals that start a text and read as one language. */
const IN_HEADING = 0.4;

// Words read as a language from this mean weight of their grams, which coined names seldom reach.
const MIN_FIT = 4.5;
/** And as only that one from this lead over the next, since many names fit several alike. */
const MIN_LEAD = 0.3;
const GRAMS_PER_LETTER = 3;

/** With such a start, words in lower case are a sentence's, and one stopword proves it. */
const SENTENCE_START = /^\P{L}*(?=\p{sc=Latin})\p{Lu}/u;
/** A word such as PlayStation is of no language, whatever its parts are. */
const COINED = /\p{Ll}\p{Lu}/u;
/** The small words inside names such as Call of Duty. */
const PARTICLE = /^(?:of|the|and|for|de|la|du|van|von)$/;

const isLatin = ({ script }: Word): boolean => SCRIPTS[script] === LATIN;

const isPlainWord = (text: string): boolean =>
  text.length > 1 && text === lowerCase(text) && !PARTICLE.test(text);

/** Whether Latin letters stand beside a word of another script. A lone α or ツ is only a symbol. */
export const isMixed = (words: readonly Word[], stopwords: Stopwords): boolean =>
  words.some(isLatin) &&
  words.some(
    (word) =>
      !isLatin(word) &&
      (word.text.length > 1 ||
        [HAN, HANGUL].includes(SCRIPTS[word.script]) ||
        stopwords.has(word.text)),
  );

/** The index of the language that words read well as, or else -1, and whether no other is near. */
function readingOf(
  words: readonly Word[],
  grams: GramModel,
): { language: number; isClear: boolean } {
  const scores = new Int32Array(LANGUAGES.length);
  let count = 0;
  for (const { text } of words) {
    if (!COINED.test(text)) grams.addWord(lowerCase(text), scores);
    count += GRAMS_PER_LETTER * text.length;
  }
  const [best, second] = scores.toSorted().reverse();
  if (best < MIN_FIT * count) return { language: -1, isClear: false };
  return { language: scores.indexOf(best), isClear: best - second >= MIN_LEAD * count };
}

/** Counts a text's Latin letters, each for less the more it seems to be part of a name. */
export function weighLatin(text: string, stopwords: Stopwords, grams: GramModel): number {
  const words = wordsOf(text, { keepCase: true });
  const isSentence = SENTENCE_START.test(text);
  const perStopword = isSentence ? 1 : PER_STOPWORD;
  const latin = words.filter(isLatin);
  const reading = readingOf(latin, grams);
  // Before a word in lower case, a first capital is only the sentence's.
  const [first, second] = latin;
  const opener =
    isSentence && reading.language >= 0 && second && isPlainWord(second.text) ? first : undefined;
  const byLanguage = new Map<number, number>();
  let nameLetters = 0;
  let wordLetters = 0;
  let followsName = false;
  for (const word of words) {
    if (!isLatin(word)) {
      followsName = false;
      continue;
    }
    const lower = lowerCase(word.text);
    const isParticle: boolean = followsName && PARTICLE.test(lower);
    const isName: boolean = isParticle || (lower !== word.text && word !== opener);
    if (isName) nameLetters += lower.length;
    else wordLetters += lower.length;
    followsName = isName;
    // A single letter is as often a model's, as in S24.
    if (isParticle || lower.length === 1) continue;
    for (const language of stopwords.get(lower) ?? []) {
      const isProse = language === reading.language && !PARTICLE.test(lower);
      const capitalized = isProse ? PER_STOPWORD : PER_CAPITALIZED_STOPWORD;
      const step = isName ? capitalized : perStopword;
      byLanguage.set(language, (byLanguage.get(language) ?? 0) + step);
    }
  }
  const others = words.filter((word) => !isLatin(word)).map((word) => word.text);
  // A function word of the other script shows that the Latin words are a title in its sentence.
  const isHeading =
    isSentence && reading.isClear && !others.some((word) => stopwords.has(lowerCase(word)));
  const forHeading = isHeading ? IN_HEADING : 0;
  const forStopwords = Math.max(0, ...byLanguage.values());
  // The two signs overlap, so they add up only where the other words look like names too.
  const added = others.every((word) => word !== lowerCase(word))
    ? forHeading + forStopwords
    : Math.max(forHeading, forStopwords);
  const inName = Math.max(IN_NAME, Math.min(IN_LIST_OF_NAMES, PER_WORD_OF_LIST * words.length));
  const inWord = isSentence ? 1 : IN_LOWER_CASE;
  return nameLetters * Math.min(1, inName + added) + wordLetters * Math.min(1, inWord + added);
}
