import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  그 이 저 그것 이것 저것 나는 내가 너는 우리 그는 그녀 그들 누구 무엇 어디 왜 어떻게 그리고 그러나 하지만 그래서 또는 또한 및 등 은 는 가 을 를 의 에 에서`;

// A noun may end as a particle does (고양이), so this gives a further key and not the stem.
const PARTICLE =
  /(?<=[가-힣\w])(?:들?(?:(?:에서|에게|한테|으로|부터|까지|보다|처럼|[에로와과])[는도의만]?|[은는이가을를의도만])|들)$/;

/** Korean. A word is also searched without its particle. */
export const ko: Locale = defineLocale({
  code: 'ko',
  stopwords: words(STOPWORDS),
  keys: (word) => (PARTICLE.test(word) ? [word.replace(PARTICLE, '')] : []),
});
