import { stemmer } from '@orama/stemmers/tamil';
import type { Locale } from '../src/text/locale.js';
import { defineLanguage } from './shared/define.js';
import { DIGITS, translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  நான் நாம் நாங்கள் நீ நீங்கள் அவன் அவள் அவர் அவர்கள் அது இது அந்த இந்த எந்த என் உன் யார் என்ன
  எங்கே ஏன் எப்படி ஒரு மற்றும் அல்லது ஆனால் என்று என்ற என இல்லை உள்ளது என்னை எனக்கு எனது உங்கள்
  அவரது அவர்களின் இவர் இவை அவை அதன் இதன் அதை இதை தன் எது எப்போது இங்கே அங்கே எல்லா ஒவ்வொரு உள்ள
  உள்ளன இருந்து இருந்தது ஆகும் எனவே மேலும் என்பது போல பற்றி வரை மட்டும் மிகவும்`;

/** The locale for Tamil. It keeps vowel signs, because they distinguish words. */
export const ta: Locale = defineLanguage({
  code: 'ta',
  stopwords: words(STOPWORDS),
  normalize: translate('௦௧௨௩௪௫௬௭௮௯', DIGITS),
  stem: stemmer,
});
