import type { Kind } from '../../../src/search/match/kind.js';
import { homophones } from './homophones.js';
import { pinyin } from './pinyin.js';

/** The kinds of match that Chinese brings. They take readings from the field's locale. */
export const CHINESE_KINDS: readonly Kind[] = [pinyin, homophones];
