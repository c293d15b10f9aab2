import type { Script } from '../shared/boundaries/script.js';

// A unit is a Thai character cluster: a consonant with what spelling alone ties to it.
const CONSONANT = '[ก-ฮ]';
const TONE = '[่-๋]';
/** A consonant that carries no vowel or tone of its own. */
const BARE = `${CONSONANT}(?![ะ-ฺ็-๋ํ])`;
const SYLLABLE = [
  `เ${CONSONANT}{1,2}(?:ี${TONE}?ย|ื${TONE}?อ)`,
  // These vowels need a final consonant, and so does the shortening mark in any word but ก็.
  `[เ-ไ]{0,2}${CONSONANT}(?:[ัื]${TONE}?|(?<!(?<![เแ])ก)็)${BARE}`,
  `[เ-ไ]{0,2}${CONSONANT}`,
].join('|');
const TRAILER = String.raw`[ะาำๅ\p{M}\u200c\u200d\u00ad]`;
const SILENT = `${CONSONANT}[ิุ]?์`;

const SHAPES: readonly (readonly [letters: RegExp, shape: string])[] = [
  [/[่-๋]/g, ''],
  // The other consonants can also be vowels or the second of a pair.
  [/(?![ยรลวหอ])[ก-ฮ]/g, 'C'],
];

export const THAI: Script = {
  unit: new RegExp(`(?:${SYLLABLE}|[ฯะาำเ-ๆ])(?:${TRAILER}|${SILENT}){0,30}`, 'uy'),
  // แ and ำ are often typed as the two signs that they look like.
  spell: (unit) =>
    unit
      .replace('เเ', 'แ')
      .replace(/ํ([่-๋]?)า/, '$1ำ')
      .replace(/\p{Cf}/gu, ''),
  kindOf: (unit) => SHAPES.reduce((kind, [letters, shape]) => kind.replace(letters, shape), unit),
};
