// The other ways to write a word in kana and kanji.

import type { SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { isKana, isKanji, lengtheningOf, repeated } from '../kana.js';
import type { Kanji } from '../kanji.js';
import { linkConjugations } from './conjugations.js';
import { CLIPPED, Pattern, RESPELT, SAME_SOUND } from './pattern.js';
import { linkConsonants } from './romaji.js';
import { spellingsOf } from './syllables.js';

/** What joins two kanji in 自由ヶ丘 and 三か月. */
const JOINERS = 'ゖゕけかが箇';
const PARTICLES = 'かが';
/** In a shorter word, a っ nearly always makes another word. */
const MIN_LOOSE_DOUBLING = 5;

/** A key's characters, with those that 々 and the like stand for. */
export function charactersOf(key: string): string[] {
  let previous = 0;
  return codePoints(key).map((code) => {
    previous = repeated(code, previous);
    return String.fromCodePoint(previous);
  });
}

/** The word's places are its characters. */
export function patternOfSpelling({ term, typed }: SearchWord, kanji: Kanji): Pattern {
  const word = charactersOf(term.key);
  const pattern = new Pattern(word.length, kanji.readings);
  linkCharacters(pattern, word, kanji);
  linkConjugations(pattern, typed.text, word);
  return pattern;
}

/** For a key that the consonants of one more syllable follow. */
export function patternOfComposing(key: string, consonants: string, kanji: Kanji): Pattern {
  const word = charactersOf(key);
  const end = word.length + 1;
  const pattern = new Pattern(end, kanji.readings);
  linkCharacters(pattern, word, kanji);
  linkConsonants(pattern, word.length, end, consonants);
  if (consonants === 'n') pattern.link(word.length, end, 'ん');
  return pattern;
}

function linkCharacters(pattern: Pattern, word: readonly string[], kanji: Kanji): void {
  for (const [at, character] of word.entries()) {
    if (isJoiner(word, at)) for (const other of JOINERS) pattern.link(at, at + 1, other, RESPELT);
    if (!isKana(character)) {
      linkKanji(pattern, word, at, kanji);
      continue;
    }
    linkSyllable(pattern, word, at, at + 1);
    if (isKana(word[at + 1]) && spellingsOf(character + word[at + 1]).length > 1)
      linkSyllable(pattern, word, at, at + 2);
  }
}

/** A run starts with one after a digit, as in 3ヶ月, and an unfinished word may end with one. */
function isJoiner(word: readonly string[], at: number): boolean {
  if (!JOINERS.includes(word[at])) return false;
  if (at === 0) return isKanji(word[1]);
  return (
    isKanji(word[at - 1]) &&
    (isKanji(word[at + 1]) || (!word[at + 1] && !PARTICLES.includes(word[at])))
  );
}

/** The traits of a link that passes over the word's characters before `end`. */
const dropping = (word: readonly string[], end: number): number =>
  RESPELT | (end === word.length ? CLIPPED : 0);

function linkKanji(pattern: Pattern, word: readonly string[], at: number, kanji: Kanji): void {
  const end = at + 1;
  const rest = word.slice(end).join('');
  const optional = [...(kanji.okurigana.get(word[at]) ?? [])];
  // 霞関 for 霞ヶ関, and the other way round.
  if (isKanji(word[end])) optional.push('ゖ');
  else if (isJoiner(word, end) && !PARTICLES.includes(word[end])) optional.push(word[end]);
  for (const form of kanji.variants.get(word[at]) ?? [word[at]]) {
    pattern.link(at, end, form, form === word[at] ? 0 : RESPELT);
    for (const kana of optional) {
      const after = end + kana.length;
      if (rest.startsWith(kana)) pattern.link(at, after, form, dropping(word, after));
      else pattern.link(at, end, form + kana, RESPELT);
    }
  }
}

function linkSyllable(pattern: Pattern, word: readonly string[], at: number, end: number): void {
  const syllable = word.slice(at, end).join('');
  const next = word[end] ?? '';
  const lengthening = lengtheningOf(syllable);
  const mayDouble = word.length >= MIN_LOOSE_DOUBLING && isKana(next);
  for (const [kana, traits] of spellingsOf(syllable)) {
    pattern.link(at, end, kana, traits);
    if (!lengthening) continue;
    if (next === 'ー' || (next === 'っ' && mayDouble)) {
      pattern.link(at, end + 1, kana, dropping(word, end + 1));
    } else {
      pattern.link(at, end, `${kana}ー`, RESPELT);
      if (mayDouble) pattern.link(at, end, `${kana}っ`, RESPELT);
    }
    // ボール and ボウル, とおり and とうり.
    const longs = `${lengthening}ー`;
    for (const long of next && longs.includes(next) ? longs : '')
      pattern.link(at, end + 1, kana + long, traits | (long === next ? 0 : SAME_SOUND));
  }
}
