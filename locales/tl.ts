import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  ang ng sa mga si ni kay ako ikaw ka siya kami tayo kayo sila ko mo niya namin natin nila ito
  iyan iyon sino ano saan paano kailan ay na at o pero ngunit kung dahil hindi din rin ba po
  para mula`;

/** Tagalog. */
export const tl: Locale = defineLocale({
  code: 'tl',
  stopwords: words(STOPWORDS),
});
