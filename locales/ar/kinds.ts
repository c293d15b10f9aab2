import type { Kind } from '../../src/search/match/kind.js';
import { romanizedArabic } from '../shared/transliteration/arabic.js';

export const kinds: readonly Kind[] = [romanizedArabic()];
