// Rebuilds data/zh-pinyin.ts.
import { pinyin } from 'pinyin-pro';
import { normalize } from '../../locales/zh/normalize.js';
import { packCharacters } from '../../locales/zh/packed-characters.js';
import type { PackedPinyin } from '../../locales/zh/packed-tables.js';
import { END_OF_HAN } from '../../locales/zh/pinyin.js';
import { appendTo } from '../../src/arrays.js';
import { writeData } from '../write-data.js';
import { readJieba } from './jieba.js';
import { MORE_PHRASES } from './more-phrases.js';

/** A character in more words than this keeps no reading that none of them has. Those are archaic. */
const MAX_WORDS_OF_RARE = 150;
const MAX_PHRASE_LENGTH = 4;

const PLAIN = { type: 'array', toneType: 'none', v: true } as const;
const isSyllable = (reading: string): boolean => /^[a-z]+$/.test(reading);

const jieba = readJieba().map(({ word }) => word);
const uses = new Map<string, number>();
for (const character of jieba.join('')) uses.set(character, (uses.get(character) ?? 0) + 1);

/** By character: its readings, the usual one first. */
const readings = new Map<string, Set<string>>();
for (let code = 0x3007; code < END_OF_HAN; code++) {
  const character = String.fromCodePoint(code);
  if (!/\p{sc=Han}/u.test(character) || normalize(character) !== character) continue;
  const isRare = (uses.get(character) ?? 0) <= MAX_WORDS_OF_RARE;
  const known = [
    ...pinyin(character, PLAIN),
    ...pinyin(character, { ...PLAIN, mode: 'surname' }),
    ...(isRare ? pinyin(character, { ...PLAIN, multiple: true }) : []),
  ].filter(isSyllable);
  if (known.length > 0) readings.set(character, new Set(known));
}

// Only the words that pinyin-pro lists are settled. It reads any other by the usual readings.
const phrases = new Map<string, string[]>();
for (let length = 2; length <= MAX_PHRASE_LENGTH; length++) {
  const listed = await import(`pinyin-pro/dist/esm/data/dict${length}.mjs`);
  for (const word of Object.keys(listed.default)) phrases.set(word, pinyin(word, PLAIN));
}
for (const [word, ...syllables] of MORE_PHRASES) phrases.set(word, syllables);
for (const [word, syllables] of phrases) {
  const own = [...word].map((character) => readings.get(character));
  if (own.includes(undefined) || !syllables.every(isSyllable)) phrases.delete(word);
  else for (const [at, syllable] of syllables.entries()) own[at]?.add(syllable);
}

/** The character, and the place of this reading among its own unless that is the first. */
const withChoice = (character: string, syllable: string): string =>
  character + ([...(readings.get(character) ?? [])].indexOf(syllable) || '');

const characters = new Map<string, string[]>();
for (const [character, own] of readings) appendTo(characters, [...own].join(' '), character);
const packed: PackedPinyin = {
  characters: Object.fromEntries(
    [...characters].map(([key, list]) => [key, packCharacters(list.join(''))]),
  ),
  phrases: [...phrases]
    .filter(([word]) => [...word].some((character) => readings.get(character)?.size !== 1))
    .map(([word, syllables]) => [...word].map((one, at) => withChoice(one, syllables[at])).join(''))
    .sort()
    .join('|'),
};
writeData(
  {
    file: 'zh-pinyin',
    notice: 'Made by scripts/zh/pinyin.ts with pinyin-pro (MIT).',
    type: ['PackedPinyin', 'locales/zh/packed-tables.js'],
    name: 'packedPinyin',
  },
  packed,
);
