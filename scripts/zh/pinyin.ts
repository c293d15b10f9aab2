// Rebuilds data/zh-pinyin.ts.
import { pinyin } from 'pinyin-pro';
import { normalize } from '../../locales/zh/normalize.js';
import { END_OF_HAN, type PackedPinyin } from '../../locales/zh/pinyin.js';
import { commonForm } from '../../locales/zh/scripts.js';
import { appendTo } from '../../src/arrays.js';
import { writeData } from '../write-data.js';
import { readJieba } from './jieba.js';

/** A further reading must be heard in this many words. Nearly every character has an archaic one. */
const MIN_WORDS = 2;

const read = (text: string, mode: 'normal' | 'surname' = 'normal'): string[] =>
  pinyin(text, { type: 'array', toneType: 'none', v: true, mode });
const isSyllable = (reading: string): boolean => /^[a-z]+$/.test(reading);

/** By character: its readings, the usual one first. */
const readings = new Map<string, string[]>();
for (let code = 0x3007; code < END_OF_HAN; code++) {
  const character = String.fromCodePoint(code);
  if (!/\p{sc=Han}/u.test(character) || normalize(character) !== character) continue;
  const known = [...read(character), ...read(character, 'surname')].filter(isSyllable);
  if (known.length > 0) readings.set(character, known);
}

const heard = new Map<string, number>();
const phrases = new Map<string, string[]>();

/** How a word is read with the phrases so far, as locales/zh/pinyin.ts does it. */
function readByPhrases(word: string): string[] {
  if (word === '') return [];
  for (let length = word.length; length > 1; length--) {
    const phrase = phrases.get(word.slice(0, length));
    if (phrase) return [...phrase, ...readByPhrases(word.slice(length))];
  }
  return [readings.get(word[0])?.[0] ?? '', ...readByPhrases(word.slice(1))];
}

const words = readJieba()
  .map(({ word }) => word)
  .filter((word) => word.length > 1 && word.length <= 4)
  .filter((word) => [...word].every((character) => readings.has(character)))
  .sort((a, b) => a.length - b.length);
for (const word of words) {
  const syllables = read(word);
  if (!syllables.every(isSyllable)) continue;
  if (readByPhrases(word).join() !== syllables.join()) phrases.set(word, syllables);
  syllables.forEach((syllable, at) => {
    const key = word[at] + syllable;
    heard.set(key, (heard.get(key) ?? 0) + 1);
    if (heard.get(key) === MIN_WORDS) readings.get(word[at])?.push(syllable);
  });
}
// 乾 may be 干, and 著 may be 着.
for (const [character, own] of readings) own.push(...(readings.get(commonForm(character)) ?? []));

const characters = new Map<string, string[]>();
for (const [character, own] of readings)
  appendTo(characters, [...new Set(own)].join(' '), character);
const packed: PackedPinyin = {
  characters: Object.fromEntries([...characters].map(([key, list]) => [key, list.join('')])),
  phrases: [...phrases].map(([word, syllables]) => [word, ...syllables].join(' ')).join('|'),
};
writeData(
  {
    file: 'zh-pinyin',
    notice: 'Made by scripts/zh/pinyin.ts with pinyin-pro (MIT).',
    type: ['PackedPinyin', 'locales/zh/pinyin.js'],
    name: 'packedPinyin',
  },
  packed,
);
