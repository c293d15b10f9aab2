import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';

const STOPWORDS = `
  그 이 저 그것 이것 저것 나는 내가 너는 우리 그는 그녀 그들 누구 무엇 어디 왜 어떻게 그리고 그러나 하지만
  그래서 또는 또한 및 등 은 는 가 을 를 의 에 에서 나 너 저는 제가 당신 우리는 우리가 그가 그의 그녀는
  그들은 이것은 그것은 여기 거기 이런 그런 저런 어떤 모든 각 언제 그런데 그러면 그러므로 따라서 또 즉 혹은
  와 과 도 로 으로 위해 대한 대해 것 있다 없다 이다 입니다`;

// A noun may end as a particle does (고양이), so this gives a further key and not the stem.
const CASES =
  words(`에서부터 에게서 한테서 으로부터 로부터 으로서 으로써 로서 로써 에서 에게 한테 께서 께 으로 로
  부터 까지 보다 처럼 마다 조차 밖에 이랑 랑 하고 에 와 과`).join('|');
const PARTICLE = new RegExp(
  `(?<=[가-힣\\w])(?:들?(?:(?:${CASES})[는도의만]?|이나|이란|[은는이가을를의도만나])|들)$`,
);

/** Korean. A word is also searched without its particle. */
export const ko: Locale = defineLanguage({
  code: 'ko',
  ampersand: ['및'],
  stopwords: words(STOPWORDS),
  keys: (word) => (PARTICLE.test(word) ? [word.replace(PARTICLE, '')] : []),
});
