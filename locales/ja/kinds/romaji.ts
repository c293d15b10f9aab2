// The kana that a word in Latin letters may stand for: by Hepburn, by Kunrei, or as typed into an input method.
import { appendTo } from '../../../src/arrays.js';
import { words } from '../../shared/words.js';
import { lengtheningOf } from '../kana.js';
import type { Kanji } from '../kanji.js';
import { CLIPPED, Pattern, RESPELT, SAME_SOUND, UNFINISHED } from './pattern.js';
import { spellingsOf } from './syllables.js';

const VOWELS = 'aiueo';
/** Consonants, and their kana with each of those vowels. */
const ROWS = `
  :あ,い,う,え,お k:か,き,く,け,こ g:が,ぎ,ぐ,げ,ご s:さ,し,す,せ,そ z:ざ,じ,ず,ぜ,ぞ t:た,ち,つ,て,と
  d:だ,ぢ,づ,で,ど n:な,に,ぬ,ね,の h:は,ひ,ふ,へ,ほ b:ば,び,ぶ,べ,ぼ p:ぱ,ぴ,ぷ,ぺ,ぽ m:ま,み,む,め,も
  y:や,,ゆ,いぇ,よ r:ら,り,る,れ,ろ w:わ,うぃ,,うぇ,を w:,,,,うぉ f:ふぁ,ふぃ,ふ,ふぇ,ふぉ
  v:ゔぁ,ゔぃ,ゔ,ゔぇ,ゔぉ ts:つぁ,つぃ,つ,つぇ,つぉ sh:,し ch:,ち j:,じ t:,てぃ,とぅ d:,でぃ,どぅ th:,てぃ
  dh:,でぃ dz:,,づ kw:くぁ,くぃ,,くぇ,くぉ x:ぁ,ぃ,ぅ,ぇ,ぉ l:ぁ,ぃ,ぅ,ぇ,ぉ xy:ゃ,,ゅ,,ょ ly:ゃ,,ゅ,,ょ
  xt:,,っ lt:,,っ xts:,,っ`;
/** Consonants, and the kana that a small ゃ, ゅ, ぇ or ょ follows. */
const GLIDES = `
  ky:き gy:ぎ sh:し sy:し j:じ jy:じ zy:じ ch:ち ty:ち cy:ち dy:ぢ dy:で dh:で ny:に hy:ひ by:び py:ぴ my:み
  ry:り fy:ふ vy:ゔ`;
/** Particles are typed as they sound. */
const PARTICLES: Readonly<Record<string, string>> = { wa: 'は', e: 'へ', o: 'を' };
const MAX_SYLLABLE = 4;
/** A shorter word with a long vowel is too like others without one. */
const MIN_SHORTENED = 7;

let syllables: Map<string, string[]> | undefined;

function listSyllables(): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  const glides = GLIDES.replace(/:(.)/g, ':$1ゃ,,$1ゅ,$1ぇ,$1ょ');
  for (const [consonant, row] of words(ROWS + glides).map((text) => text.split(':')))
    for (const [at, kana] of row.split(',').entries())
      if (kana) appendTo(lists, consonant + VOWELS[at], kana);
  return lists;
}

/** The word's places are its letters. */
export function patternOfRomaji(word: string, { readings }: Kanji): Pattern {
  syllables ??= listSyllables();
  const { length } = word;
  const pattern = new Pattern(length, readings, true);
  for (let at = 0; at < length; at++) {
    for (let end = at + 1; end <= Math.min(at + MAX_SYLLABLE, length); end++) {
      const letters = word.slice(at, end);
      for (const kana of syllables.get(letters) ?? []) linkSyllable(pattern, word, at, end, kana);
      // In a reading, these kana sound as they are written.
      if (Object.hasOwn(PARTICLES, letters)) pattern.link(at, end, PARTICLES[letters], RESPELT);
    }
    const rest = word.slice(at);
    if (/^(?:n|m(?![aiueoy]))/.test(rest) && at > 0) pattern.link(at, at + 1, 'ん');
    if (/^nn/.test(rest) && at > 0) pattern.link(at, at + 2, 'ん');
    if (/^(?:([^aiueon])\1|tc)/.test(rest)) pattern.link(at, at + 1, 'っ');
    if (!/[aiueo]/.test(rest)) linkConsonants(pattern, at, length, rest);
  }
  return pattern;
}

/** Links the syllables that a word's last consonants may be the start of. */
export function linkConsonants(
  pattern: Pattern,
  at: number,
  end: number,
  consonants: string,
): void {
  syllables ??= listSyllables();
  if (consonants.length === 1 && at > 0) pattern.link(at, end, 'っ', UNFINISHED);
  for (const [letters, all] of syllables)
    for (const kana of letters.startsWith(consonants) ? all : [])
      for (const [spelling, traits] of spellingsOf(kana))
        if (!(traits & RESPELT)) pattern.link(at, end, spelling, traits | UNFINISHED);
}

/** A long vowel may be typed twice, as `ou`, `ei` or `oh`, or not at all. */
function linkSyllable(pattern: Pattern, word: string, at: number, end: number, kana: string): void {
  const isLong = /^(?:(.)\1|ou|ei|oh(?![aiueo]))/.test(word.slice(end - 1));
  const lengthening = lengtheningOf(kana);
  for (const [spelling, traits] of spellingsOf(kana)) {
    pattern.link(at, end, spelling, traits);
    for (const long of lengthening ? `${lengthening}ー` : '') {
      // Nobody leaves out the i of `sensei`.
      if (long !== 'い' || lengthening === 'い')
        pattern.link(at, end, spelling + long, traits | SAME_SOUND);
      if (isLong)
        pattern.link(at, end + 1, spelling + long, traits | (long === 'ー' ? 0 : SAME_SOUND));
    }
    if (isLong && word.length >= MIN_SHORTENED)
      pattern.link(at, end + 1, spelling, RESPELT | (end + 1 === word.length ? CLIPPED : 0));
  }
}
