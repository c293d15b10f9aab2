import { stemmer } from '@orama/stemmers/indian';
import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { DIGITS, translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  मैं हम तुम आप वह वे यह ये इस उस इन उन मेरा अपना अपने अपनी जो कौन क्या कहाँ कैसे कब है हैं हूँ
  था थी थे हो का की के को में से पर ने तक लिए और या लेकिन कि अगर तो भी ही नहीं न एक मुझे हमें
  तुम्हें उसे इसे उन्हें उसने उन्होंने उसका उसकी उसके इसका इसकी इसके उनका उनकी उनके मेरी मेरे
  हमारा आपका जिस जिसे जिन कोई कुछ सब सभी क्यों यहाँ वहाँ जब तब होगा होता होती होते हुआ हुई हुए
  रहा रही रहे गया गई तथा एवं व क्योंकि यदि द्वारा`;

const toDigits = translate('०१२३४५६७८९', DIGITS);
/** Before a stop, a half nasal letter is also written as a dot: हिन्दी, हिंदी. */
const HALF_NASAL = /[ङञणनम]\u094d(?=[क-घच-झट-ढत-धप-भ])/g;

/**
 * The locale for Hindi. It keeps vowel signs. It ignores the nukta and the choice of nasal sign,
 * because writers use them inconsistently.
 */
export const hi: Locale = defineLanguage(
  {
    code: 'hi',
    ampersand: ['और'],
    stopwords: words(STOPWORDS),
    normalize: (text) => toDigits(text).replace(HALF_NASAL, '\u0902'),
    stem: stemmer,
    keys: lemmasOf,
    fold: (word) =>
      foldAccents(word).normalize('NFD').replaceAll('\u093c', '').replaceAll('\u0901', '\u0902'),
  },
  kinds,
);
