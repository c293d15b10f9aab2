// The Revised Romanization, and loosely McCune-Reischauer and the spellings of names: Pusan, Park.
import { combineVowels, disassembleCompleteCharacter } from 'es-hangul';
import type { Kind } from '../../../src/search/match/kind.js';
import { codePoints } from '../../../src/text/characters.js';
import { transliteration } from '../../shared/transliteration/index.js';
import { syllables } from './alphabet.js';

const INITIALS = `
  ㄱ = g ~ k; ㄲ = kk ~ gg k; ㄴ = n l<l; ㄷ = d ~ t; ㄸ = tt ~ dd t; ㄹ = r l [gmn]<n ~ ^<n; ㅁ = m
  ㅂ = b ~ p; ㅃ = pp ~ bb p; ㅅ = s ~ sh; ㅆ = ss ~ s; ㅈ = j ~ ch z; ㅉ = jj ~ tch j
  ㅇ = ->[aeiouwy] ~ [gmn]<n>[iy] l<l>[iy]
  ㅊ = ch; ㅋ = k ~ c; ㅌ = t; ㅍ = p ~ f; ㅎ = h [kpt]<- ch<- ~ [nmlr]<-`;

const VOWELS = `
  ㅏ = a ~ ah ar; ㅐ = ae ~ ai e; ㅑ = ya; ㅒ = yae; ㅓ = eo ~ o u; ㅔ = e ~ ae ei; ㅕ = yeo ~ yo yu you
  ㅖ = ye ~ e; ㅗ = o ~ oh; ㅛ = yo; ㅜ = u ~ oo woo ou; ㅠ = yu ~ yoo you; ㅡ = eu ~ u; ㅣ = i ~ ee yi y
  ㅘ = wa ~ oa; ㅙ = wae; ㅚ = oe ~ oi we; ㅝ = wo ~ weo uo; ㅞ = we; ㅟ = wi ~ ui; ㅢ = ui ~ eui i ee
  ㅇㅣ = ~ ^<lee ^<rhee ^<li ^<ri; ㅇㅠ = ~ ^<ryu`;

/** A dot comes before a syllable's final consonants. Their sound depends on what follows. */
const FINALS = `
  .ㄱ .ㅋ = k g ng>[nm] ~ ck; .ㄲ = k kk ng>[nm]; .ㄴ = n l>l; .ㄹ = l r; .ㅁ = m; .ㅇ = ng
  .ㅂ .ㅍ = p b m>[nm]; .ㄷ .ㅅ .ㅆ .ㅈ .ㅊ .ㅌ .ㅎ = t n>[nm]; .ㄷ = d j>i; .ㅅ = s d>V; .ㅆ = ss
  .ㅈ = j; .ㅊ .ㅌ = ch; .ㅎ = - h; .ㄱㅅ .ㄹㄱ = k ng>[nm]; .ㄴㅈ .ㄴㅎ = n; .ㄹㅁ = m
  .ㄹㄱ .ㄹㅂ .ㄹㅅ .ㄹㅌ .ㄹㅎ = l; .ㄹㅎ = r; .ㄹㅂ .ㄹㅍ .ㅂㅅ = p m>[nm]
  .ㅎㄱ = k; .ㅎㄷ = t; .ㅎㅈ = ch; .ㄴㅎㄱ = nk; .ㄴㅎㄷ = nt; .ㄴㅎㅈ = nch; .ㄹㅎㄷ = lt`;

const known = new Map<number, readonly number[]>();

function lettersOf(code: number): readonly number[] {
  let letters = known.get(code);
  if (letters) return letters;
  const parts = disassembleCompleteCharacter(String.fromCodePoint(code));
  if (!parts) return [code];
  const { choseong, jungseong, jongseong } = parts;
  const vowel = jungseong.length > 1 ? combineVowels(jungseong[0], jungseong[1]) : jungseong;
  letters = codePoints(choseong + vowel + (jongseong && `.${jongseong}`));
  known.set(code, letters);
  return letters;
}

export const romanization: Kind = transliteration({
  table: INITIALS + VOWELS + FINALS,
  joinsWords: true,
  alphabet: syllables,
  lettersOf,
});
