import { stemmer } from '@orama/stemmers/russian';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { foldExcept, translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  я ты он она оно мы вы они меня мне тебя тебе его ему её ей нас нам вас вам их им себя мой свой
  этот эта это эти тот который которая кто что где как когда был была было были будет бы и а или
  но если чтобы не ни же ли в во на с со к о об у из от до по за для при без между`;

/** Russian. `ё` is `е`, and `й` is a letter of its own. */
export const ru: Locale = defineLocale({
  code: 'ru',
  stopwords: words(STOPWORDS),
  normalize: translate('ёЁ', 'еЕ'),
  stem: stemmer,
  fold: foldExcept('й'),
});
