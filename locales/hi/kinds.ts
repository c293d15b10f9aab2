import type { Kind } from '../../src/search/match/kind.js';
import { transliteration } from '../shared/transliteration/index.js';

// A key has no nukta, so ज is also ज़, and ड is also ड़.
const CONSONANTS = `
  क = k ~ c q ck; ख = kh; ग = g ~ gh; घ = gh; ङ ञ ण न = n; च = ch c; छ = chh ch; ज = j z; झ = jh
  ट = t; त = t ~ th; ठ थ = th; ड = d ~ r; द = d ~ dh; ढ = dh ~ rh; ध = dh; प = p; फ = ph f; ब = b
  भ = bh; म = m; य = y; र = r; ल ळ = l; व = v w ~ b; श ष = sh ~ s; स = s ~ c>[ei]; ह = h
  क्ष क्स = x; ज्ञ = gy gn; च्छ = chh ch; ंह = ngh`;

/** A consonant has an `a` of its own, unless a vowel sign or the virama follows. */
const VOWELS = `
  - = C<a>C|$ ~ C<e>C C<u>C C<o>C; ् = C<->[^a]|$ ~ C<-; ं = n m ~ - ng; ः = h ~ -
  अ = a ~ u; आ ा = a aa; इ ि = i ~ e ee y; ई ी = i ee ii ~ y ea ey; उ ु = u ~ o oo; ऊ ू = u oo uu ~ ou
  ऋ ृ = ri ~ r ru; ए े = e ~ ay ei ey ai a; ऐ ै = ai ~ e a ei ay ae y; ओ ो = o ~ oh ou
  औ ौ = au ~ o ou ow aw; ऑ ॉ = o ~ a au; ॅ = a e
  इ ई = C<ai C<aee ~ yi ayi; उ ऊ = C<au ~ C<ow; ए = ye C<ae C<aye; ओ = C<ao
  िय ीय = i>V; य ाय = C<ai`;

export const kinds: readonly Kind[] = [transliteration({ table: CONSONANTS + VOWELS })];
