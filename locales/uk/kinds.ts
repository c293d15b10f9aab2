import layout from 'convert-layout/uk.js';
import type { Kind } from '../../src/search/match/kind.js';
import { wrongLayout } from '../shared/layouts/index.js';
import { CYRILLIC, latinNames } from '../shared/transliteration/cyrillic.js';
import { transliteration } from '../shared/transliteration/index.js';

// The loose spellings are mostly those of names that came through Russian: Kiev, Kharkov.
const UKRAINIAN = `
  г = h g ~ gh; е = e ~ ye; є = ye ie je ~ e; и = y ~ i; і = i ~ y o e; ї = yi i ji ~ e ye ie
  щ = shch sch ~ sh shh sc; зг = zgh; ій = i y; ія = ia ~ ya; иї = ~ ie iye`;

export const kinds: readonly Kind[] = [
  transliteration({ table: CYRILLIC + UKRAINIAN }),
  latinNames,
  wrongLayout({ ...layout, script: /\p{sc=Cyrillic}/u }),
];
