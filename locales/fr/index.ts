import { stemmer } from '@orama/stemmers/french';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { withoutElision } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { SHORT_FORMS } from './short-forms.js';

const STOPWORDS = `
  le la les l d un une des du ce cet cette ces je tu il elle on nous vous ils elles me te se lui
  leur leurs y en mon ma mes ta tes sa ses notre votre qui que quoi dont où est sont était suis
  a ai ont avait et ou mais si comme quand ni ne pas aussi à au aux avec chez dans de entre par
  pour sans sous sur ceci cela ça celui celle ceux celles moi toi soi eux nos vos tout toute
  tous toutes chaque quel quelle quels quelles lequel laquelle être es sommes êtes étais étaient
  sera seront serait soit fut avoir as avons avez avaient aura aurait eu plus très donc puis
  parce lorsque alors ici là après avant contre depuis pendant vers`;

/**
 * The locale for French. It drops elided words, such as `l'`. The words `or`, `car`, `son`, `ton`
 * and `été` are not stopwords, because they are also nouns.
 */
export const fr: Locale = defineLanguage(
  {
    code: 'fr',
    ampersand: ['et'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    normalize: withoutElision('l d j m n s t c qu jusqu lorsqu puisqu quoiqu'),
    stem: stemmer,
    keys: lemmasOf,
  },
  SHORT_FORMS,
);
