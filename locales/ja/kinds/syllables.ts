// Kana that are written for each other.
import { appendTo } from '../../../src/arrays.js';
import { words } from '../../shared/words.js';
import { RESPELT, SAME_SOUND } from './pattern.js';

const SAME_SOUNDS = 'じ/ぢ ず/づ じゃ/ぢゃ じゅ/ぢゅ じょ/ぢょ';
/** Small and large kana, old ones, and the ways to write a foreign sound. */
const RESPELLINGS = `
  あ/ぁ い/ぃ/ゐ う/ぅ え/ぇ/ゑ お/ぉ や/ゃ ゆ/ゅ よ/ょ わ/ゎ つ/っ ば/ゔぁ び/ゔぃ ぶ/ゔ べ/ゔぇ ぼ/ゔぉ
  びゅ/ゔゅ うぃ/ゔぃ/ゐ うぃ/うい うぇ/うえ うぉ/うお ち/てぃ ち/つぃ て/てぃ じ/でぃ で/でぃ つ/とぅ ちゅ/てゅ
  せ/しぇ ぜ/じぇ ひ/ふぃ ほ/ふぉ ひゅ/ふゅ いあ/いや い/うぃ え/うぇ`;

export type Spelling = readonly [kana: string, traits: number];

let others: Map<string, Spelling[]> | undefined;

function listOthers(): Map<string, Spelling[]> {
  const lists = new Map<string, Spelling[]>();
  const add = (groups: string, traits: number): void => {
    for (const group of words(groups).map((text) => text.split('/')))
      for (const one of group)
        for (const other of group) if (other !== one) appendTo(lists, one, [other, traits]);
  };
  add(SAME_SOUNDS, SAME_SOUND);
  add(RESPELLINGS, RESPELT);
  return lists;
}

/** A syllable as it is, and then its other spellings. */
export function spellingsOf(syllable: string): Spelling[] {
  others ??= listOthers();
  return [[syllable, 0], ...(others.get(syllable) ?? [])];
}
