import { packedPinyin } from '../../data/zh-pinyin.js';
import { unpackCodePoints } from './packed-characters.js';
import { Phrases } from './phrases.js';
import { commonForm } from './scripts.js';

type Readings = readonly string[];

interface Tables {
  readonly readingsOf: (character: string) => Readings;
  readonly phrases: Phrases<Readings>;
}

/** After the last Han character. */
export const END_OF_HAN = 0x32400;

let tables: Tables | undefined;

function load(): Tables {
  /** By code point: an index in `lists`, of which the first is empty. */
  const indexes = new Uint16Array(END_OF_HAN);
  const lists: Readings[] = [[]];
  for (const [key, characters] of Object.entries(packedPinyin.characters)) {
    for (const code of unpackCodePoints(characters)) indexes[code] = lists.length;
    lists.push(key.split(' '));
  }
  const readingsOf = (character: string): Readings =>
    lists[indexes[character.codePointAt(0) as number] ?? 0];
  const phrases = packedPinyin.phrases.split('|').map((row): [string, Readings[]] => {
    const parts = [...row.matchAll(/(\D)(\d?)/gu)];
    return [
      row.replace(/\d/g, ''),
      parts.map(([, character, choice]) => [readingsOf(character)[Number(choice)]]),
    ];
  });
  return { readingsOf, phrases: new Phrases(phrases) };
}

/**
 * For each character of a Simplified word, the ways to type it, without tones. A listed word
 * settles them. Elsewhere a character may have any of its readings, since a guess may be wrong.
 */
export function pinyinOf(word: string): string[][] {
  tables ??= load();
  const { readingsOf, phrases } = tables;
  // 乾 may be 干, and 著 may be 着.
  const alone = (character: string): Readings => [
    ...readingsOf(character),
    ...readingsOf(commonForm(character)),
  ];
  return phrases.read(word, alone).map(withPlainU);
}

/** People type `ü` as `v` or as `u`. */
const withPlainU = (readings: Readings): string[] => [
  ...new Set([...readings, ...readings.map((reading) => reading.replace('v', 'u'))]),
];
