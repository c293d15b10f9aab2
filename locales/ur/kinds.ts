import type { Kind } from '../../src/search/match/kind.js';
import { romanizedArabic } from '../shared/transliteration/arabic.js';

/** Urdu's own letters, and where it sounds one otherwise than Arabic does. */
const URDU = `
  ٹ = t; ڈ = d; ڑ = r d; ں = n ~ -; ھ = h ~ -; ے = e ay ai ey ei; ۃ = a t
  ث = s; ض = z; و = v au; ی = e; خو = kh>[ai]`;

export const kinds: readonly Kind[] = [romanizedArabic(URDU)];
