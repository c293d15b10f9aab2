import layout from 'convert-layout/ru.js';
import type { Kind } from '../../src/search/match/kind.js';
import { wrongLayout } from '../shared/layouts/index.js';
import { CYRILLIC, latinNames } from '../shared/transliteration/cyrillic.js';
import { transliteration } from '../shared/transliteration/index.js';

// A key has е for ё. The last entry serves names that are romanized from Ukrainian.
const RUSSIAN = `
  г = g ~ h gu>[ei] [eo]<v>o$; е = e ye yo ~ ie je jo io [hc]<o; и = i ~ y ee; ы = y ~ i; э = e ~ eh
  щ = shch sch ~ sh shh sc shsh chtch; ъ = - ~ y ie; ый = y iy ~ i; ие = ~ yi`;

export const kinds: readonly Kind[] = [
  transliteration({ table: CYRILLIC + RUSSIAN }),
  latinNames,
  wrongLayout({ ...layout, script: /\p{sc=Cyrillic}/u }),
];
