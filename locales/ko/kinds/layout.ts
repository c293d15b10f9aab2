// The two-set keyboard, with the input method off when it should be on, or on when it should be off.
import { combineCharacter, convertHangulToQwerty, convertQwertyToAlphabet } from 'es-hangul';
import type { Layout } from '../../shared/layouts/index.js';
import { byKeystrokes } from './typing.js';

const VOWEL = 'ㅗ[ㅏㅐㅣ]|ㅜ[ㅓㅔㅣ]|ㅡㅣ|[ㅏ-ㅣ]';
const FINAL = 'ㄱㅅ|ㄴ[ㅈㅎ]|ㄹ[ㄱㅁㅂㅅㅌㅍㅎ]|ㅂㅅ|(?![ㄸㅃㅉ])[ㄱ-ㅎ]';
const SYLLABLE = new RegExp(`([ㄱ-ㅎ])(${VOWEL})((?:${FINAL})(?![ㅏ-ㅣ]))?`, 'g');

/** Leaves alone the jamo that make no syllable, for some of which es-hangul's `assemble` throws. */
const assemble = (jamo: string): string =>
  jamo.replace(SYLLABLE, (_, initial: string, vowel: string, final?: string) =>
    combineCharacter(initial, vowel, final),
  );

export const layout: Layout = {
  script: /\p{sc=Hangul}/u,
  fromEn: (keys) => keys.replace(/[a-z]+/gi, (run) => assemble(convertQwertyToAlphabet(run))),
  toEn: (text) => text.normalize('NFC').replace(/[ㄱ-ㅣ가-힣]+/g, convertHangulToQwerty),
  speller: byKeystrokes,
};
