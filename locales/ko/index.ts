import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds/index.js';

const STOPWORDS = `
  그 이 저 그것 이것 저것 나는 내가 너는 우리 그는 그녀 그들 누구 무엇 어디 왜 어떻게 그리고 그러나 하지만
  그래서 또는 또한 및 등 은 는 가 을 를 의 에 에서 나 너 저는 제가 당신 우리는 우리가 그가 그의 그녀는
  그들은 이것은 그것은 여기 거기 이런 그런 저런 어떤 모든 각 언제 그런데 그러면 그러므로 따라서 또 즉 혹은
  와 과 도 로 으로 위해 대한 대해 것 있다 없다 이다 입니다`;

/**
 * The locale for Korean. It also finds a word without its particles, and a verb by its dictionary
 * form.
 */
export const ko: Locale = defineLanguage(
  {
    code: 'ko',
    ampersand: ['및'],
    stopwords: words(STOPWORDS),
    keys: lemmasOf,
  },
  kinds,
);
