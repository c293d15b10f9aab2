import { stemmer } from '@orama/stemmers/tamil';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { DIGITS, translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  நான் நாம் நாங்கள் நீ நீங்கள் அவன் அவள் அவர் அவர்கள் அது இது அந்த இந்த எந்த என் உன் யார் என்ன
  எங்கே ஏன் எப்படி ஒரு மற்றும் அல்லது ஆனால் என்று என்ற என இல்லை உள்ளது`;

/** Tamil. Vowel signs spell different words, so they stay. */
export const ta: Locale = defineLocale({
  code: 'ta',
  stopwords: words(STOPWORDS),
  normalize: translate('௦௧௨௩௪௫௬௭௮௯', DIGITS),
  stem: stemmer,
});
