// Brands and titles keep their Latin letters in text of every script, so they say little about it.
import { lowerCase } from '../text/fold.js';
import { HAN, HANGUL, LATIN, SCRIPTS } from './scripts.js';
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
// What each function word adds to that. With a capital it may be a name's, as Pro and Plus are.
const PER_STOPWORD = 0.4;
const PER_CAPITALIZED_STOPWORD = 0.1;

/** With such a start, words in lower case are a sentence's, and one stopword proves it. */
const SENTENCE_START = /^\P{L}*(?=\p{sc=Latin})\p{Lu}/u;
/** The small words inside names such as Call of Duty. */
const PARTICLE = /^(?:of|the|and|for|de|la|du|van|von)$/;

const isLatin = ({ script }: Word): boolean => SCRIPTS[script] === LATIN;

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

/** Counts a text's Latin letters, each for less the more it seems to be part of a name. */
export function weighLatin(text: string, stopwords: Stopwords): number {
  const words = wordsOf(text, { keepCase: true });
  const isSentence = SENTENCE_START.test(text);
  const perStopword = isSentence ? 1 : PER_STOPWORD;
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
    const isName: boolean = isParticle || lower !== word.text;
    if (isName) nameLetters += lower.length;
    else wordLetters += lower.length;
    followsName = isName;
    // A single letter is as often a model's, as in S24.
    if (isParticle || lower.length === 1) continue;
    const step = isName ? PER_CAPITALIZED_STOPWORD : perStopword;
    for (const language of stopwords.get(lower) ?? [])
      byLanguage.set(language, (byLanguage.get(language) ?? 0) + step);
  }
  const added = Math.max(0, ...byLanguage.values());
  const inName = Math.max(IN_NAME, Math.min(IN_LIST_OF_NAMES, PER_WORD_OF_LIST * words.length));
  const inWord = isSentence ? 1 : IN_LOWER_CASE;
  return nameLetters * Math.min(1, inName + added) + wordLetters * Math.min(1, inWord + added);
}
