import type { Kind } from '../../../src/search/match/kind.js';
import { transliteration } from './index.js';

// The letters are those of keys: an alef has no hamza, ة is ه, and ى is ي. The digits are those of chats.
const CONSONANTS = `
  ب = b ~ p; ت = t; ث = th ~ s t; ج = j g dj; ح = h 7; خ = kh 5 ~ k ch x; د = d; ذ = dh th z ~ d
  ر = r; ز = z; س = s ~ c V<z; ش = sh ch ~ sch; ص = s 9; ض = d dh ~ z; ط = t 6; ظ = z dh ~ d th zh
  غ = gh ~ g; ف = f ~ v ph; ق = q k ~ g gh c 2 8 9; ك ک = k ~ c ck q; ل = l; م = m; ن = n ~ m>b
  پ = p; چ = ch; ژ = zh j; گ = g; كس کس = x`;

/** A short vowel is not written, unless it starts the word. A last `u` is mostly long. */
const VOWELS = `
  - = C<a>C C<e>C C<i>C C<o>C C<u>C. ^C+<u>C 3<a
  - = ~ C<u>C$ C<ou>C C<aa>C C<a>$ C<e>$ C<i>$ C<u>$
  ا = a aa ^<e ^<i ^<o ^<u ^<ou ~ e V<- 2; ع = a aa e i o u 3 V<- ->V ~ -; ء = - 2 V<a
  و = w u o oo ou uu ~ v aw au ow r<->$; او = ^<o ^<u ^<ou ^<oo
  ي ی = y i ee ii ei ai ay ey a>$ aa>$ ~ e ie j 2; اي ای = ^<i ^<e ^<ee
  ه ہ = h a>$ e>$ at>$ et>$ ~ a t`;

/** The article may be left out, or take the sound of the letter after it. */
const ARTICLE = `
  ال = el ul ~ il ^<- ad>d an>n ar>r as>s ash>sh at>t az>z ed>d en>n er>r es>s ez>z ud>d un>n ur>r us>s`;

/** Latin letters find Arabic script. `own` are the entries that one language adds. */
export const romanizedArabic = (own = ''): Kind =>
  transliteration({ table: CONSONANTS + VOWELS + ARTICLE + own, hidesDoubles: true });
