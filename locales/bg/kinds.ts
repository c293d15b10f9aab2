import type { Kind } from '../../src/search/match/kind.js';
import { CYRILLIC, latinNames } from '../shared/transliteration/cyrillic.js';
import { transliteration } from '../shared/transliteration/index.js';

const BULGARIAN = `
  г = g; е = e; и = i ~ y; щ = sht ~ st 6t; ъ = a u ~ y e ou; ь = y; я = ~ q`;

export const kinds: readonly Kind[] = [
  transliteration({ table: CYRILLIC + BULGARIAN }),
  latinNames,
];
