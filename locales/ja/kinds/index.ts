import type { Kind } from '../../../src/search/match/kind.js';
import { composing, spellings } from './spellings.js';
import { kanaTypos, shortKanaTypos } from './typos.js';

/** The kinds of match that Japanese brings. */
export const JAPANESE_KINDS: readonly Kind[] = [spellings, composing, kanaTypos, shortKanaTypos];
