import { stemmer } from '@orama/stemmers/italian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { withoutElision } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { SHORT_FORMS } from './short-forms.js';

const STOPWORDS = `
  il lo la i gli le l d un uno una questo questa quello quella io tu lui lei noi voi loro mi ti
  si ci vi ne mio tuo suo sua che chi cui dove come quando è sono ha hanno ho e ed o ma se
  perché né non anche a ad al alla ai di del della dei delle da dal dalla in nel nella con su
  sul sulla per tra fra questi queste quel quelli quelle ciò me te sé li mia miei mie tua suoi
  sue nostro nostra vostro tutto tutta tutti tutte ogni quale quali essere siamo siete erano fu
  sia sarà avere hai abbiamo avete aveva più già molto così però mentre quindi qui allo agli
  alle dello degli dallo dai dagli dalle nello nei negli nelle col sullo sui sugli sulle senza
  dopo`;

/** The locale for Italian. It drops elided words, such as `l'`. */
export const it: Locale = defineLanguage(
  {
    code: 'it',
    ampersand: ['e'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    normalize: withoutElision('l d c m n s t v un gl all dall dell nell sull coll quell quest'),
    stem: stemmer,
    keys: lemmasOf,
  },
  SHORT_FORMS,
);
