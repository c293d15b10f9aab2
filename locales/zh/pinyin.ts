import { packedPinyin } from '../../data/zh-pinyin.js';
import { codePoints } from '../../src/text/characters.js';
import { commonForm } from './scripts.js';

type Readings = readonly string[];

export const MAX_PHRASE_LENGTH = 4;

interface Tables {
  /** By code point: an index in `lists`, of which the first is empty. */
  readonly indexes: Uint16Array;
  readonly lists: readonly Readings[];
  readonly phrases: ReadonlyMap<string, Readings>;
}

/** After the last Han character. */
export const END_OF_HAN = 0x32400;

let tables: Tables | undefined;

function load(): Tables {
  const indexes = new Uint16Array(END_OF_HAN);
  const lists: Readings[] = [[]];
  for (const [key, characters] of Object.entries(packedPinyin.characters)) {
    for (const code of codePoints(characters)) indexes[code] = lists.length;
    lists.push(key.split(' '));
  }
  const rows = packedPinyin.phrases.split('|').map((row) => row.split(' '));
  return {
    indexes,
    lists,
    phrases: new Map(rows.map(([word, ...syllables]) => [word, syllables])),
  };
}

/**
 * For each character of a Simplified word, the ways to type it, without tones. A listed word
 * settles them. Elsewhere a character may have any of its readings, since a guess may be wrong.
 */
export function pinyinOf(word: string): string[][] {
  tables ??= load();
  const { indexes, lists, phrases } = tables;
  const indexOf = (character: string): number => indexes[character.codePointAt(0) as number] ?? 0;
  const characters = [...word];
  const read: Readings[] = [];
  while (read.length < characters.length) {
    const phrase = longestPhrase(characters, read.length, phrases);
    if (phrase) {
      for (const syllable of phrase) read.push([syllable]);
      continue;
    }
    const character = characters[read.length];
    // 乾 may be 干, and 著 may be 着.
    read.push([...lists[indexOf(character)], ...lists[indexOf(commonForm(character))]]);
  }
  return read.map(withPlainU);
}

function longestPhrase(
  characters: readonly string[],
  from: number,
  phrases: ReadonlyMap<string, Readings>,
): Readings | undefined {
  for (let to = Math.min(characters.length, from + MAX_PHRASE_LENGTH); to > from + 1; to--) {
    const phrase = phrases.get(characters.slice(from, to).join(''));
    if (phrase) return phrase;
  }
  return undefined;
}

/** People type `ü` as `v` or as `u`. */
const withPlainU = (readings: Readings): string[] => [
  ...new Set([...readings, ...readings.map((reading) => reading.replace('v', 'u'))]),
];
