import type { Kind } from '../../src/search/match/kind.js';
import { romanizedArabic } from '../shared/transliteration/arabic.js';

/** Where Persian sounds a letter otherwise than Arabic does. */
const PERSIAN = `
  ث = s; ض = z; ق = gh; غ = q; و = v; خو = kh>[ai]; ه = eh; ا = ~ o`;

export const kinds: readonly Kind[] = [romanizedArabic(PERSIAN)];
