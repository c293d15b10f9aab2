import type { Locale } from '../src/text/locale.js';
import { defineLanguage } from './shared/define.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  tôi chúng nó này đó kia ai gì đâu nào các những mỗi là đã đang sẽ được bị và hoặc hay nhưng
  nếu vì thì mà rằng không cũng rất của ở trong với cho từ để về bởi tại ta mình họ hắn ấy đây
  nọ sao mọi từng một có chưa chẳng đừng vẫn còn cứ đều chỉ lại nữa hơn nên nhé ạ à tuy dù khi
  như vào đến tới trên dưới giữa theo do`;

/**
 * The locale for Vietnamese. Words match without their tone marks, and a word with the typed tone
 * ranks first.
 */
export const vi: Locale = defineLanguage({
  code: 'vi',
  ampersand: ['và'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
});
