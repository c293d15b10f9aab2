import { stemmer } from '@orama/stemmers/russian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { foldExcept, translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  я ты он она оно мы вы они меня мне тебя тебе его ему её ей нас нам вас вам их им себя мой свой
  этот эта это эти тот который которая кто что где как когда был была было были будет бы и а или
  но если чтобы не ни же ли в во на с со к о об у из от до по за для при без между мной тобой
  него нему нём ней неё них ним ними себе моя моё мои твой наш ваш своя свои своей своих этого
  этой этом этому этих эту то та те того том которое которые которого которой которых весь вся
  всё все всех чем почему куда здесь там тут быть есть будут да нет так также тоже уже ещё
  только даже вот потому поэтому хотя либо ко под над перед через после около про`;

/** The locale for Russian. It treats `ё` as `е`, and `й` as a separate letter from `и`. */
export const ru: Locale = defineLanguage(
  {
    code: 'ru',
    ampersand: ['и'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    normalize: translate('ёЁ', 'еЕ'),
    stem: stemmer,
    keys: lemmasOf,
    fold: foldExcept('й'),
  },
  kinds,
);
