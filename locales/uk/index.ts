import { stemmer } from '@orama/stemmers/ukrainian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { foldExcept, translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  я ти він вона воно ми ви вони мене мені тебе його йому її їй нас нам вас вам їх їм себе мій
  свій цей ця це ці той який яка які хто що де як коли є був була було були буде б би і й та а
  або але якщо щоб не ні ж чи в у на з із зі до від по за для при без між про тобі нього неї них
  ним нею собі моя моє мої твій наш ваш їхній своє свої цього цієї цьому цих те того тому яке
  якого якої яких весь вся все всі чому куди тут там бути будуть так також теж вже ще лише
  тільки навіть адже бо хоча проте ніж під над перед через після біля`;

/** The locale for Ukrainian. It treats `й` and `ї` as separate letters, and accepts `г` for `ґ`. */
export const uk: Locale = defineLanguage(
  {
    code: 'uk',
    ampersand: ['і'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    normalize: translate('ґҐ', 'гГ'),
    stem: stemmer,
    keys: lemmasOf,
    fold: foldExcept('йї'),
  },
  kinds,
);
