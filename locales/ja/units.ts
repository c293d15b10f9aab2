import type { Script } from '../shared/boundaries/script.js';

const LETTER = String.raw`(?=[\p{L}\p{Nl}])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]`;
/** Marks, small vowels and the signs that lengthen or repeat: no word starts with one. */
const TRAILER = String.raw`[\p{M}\p{Cf}ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧ-ｮーｰﾞﾟ々ゝゞヽヾ]`;

const KINDS: readonly (readonly [kind: string, start: RegExp])[] = [
  ['numeral', /^[〇一二三四五六七八九十百千万億兆]/],
  ['hiragana', /^\p{sc=Hira}/u],
  // The small ke stands for a kanji: 一ヶ月.
  ['katakana', /^(?![ヵヶ])\p{scx=Kana}/u],
];

/** A unit of Japanese is a kanji or a syllable of kana, at either width. */
export const JAPANESE: Script = {
  unit: new RegExp(`${LETTER}${TRAILER}{0,30}`, 'uy'),
  spell: (unit) => unit.normalize('NFKC').replace(/[\p{M}\p{Cf}]/gu, ''),
  kindOf: (unit) => KINDS.find(([, start]) => start.test(unit))?.[0] ?? 'kanji',
};
