import { stemmer } from '@orama/stemmers/indian';
import { foldAccents } from '../src/text/fold.js';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { DIGITS, translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  मैं हम तुम आप वह वे यह ये इस उस इन उन मेरा अपना अपने अपनी जो कौन क्या कहाँ कैसे कब है हैं हूँ
  था थी थे हो का की के को में से पर ने तक लिए और या लेकिन कि अगर तो भी ही नहीं न`;

/**
 * Hindi. Vowel signs stay. The nukta and the choice of nasal sign, on which writers differ, fold
 * away.
 */
export const hi: Locale = defineLocale({
  code: 'hi',
  stopwords: words(STOPWORDS),
  normalize: translate('०१२३४५६७८९', DIGITS),
  stem: stemmer,
  fold: (word) =>
    foldAccents(word).normalize('NFD').replaceAll('\u093c', '').replaceAll('\u0901', '\u0902'),
});
