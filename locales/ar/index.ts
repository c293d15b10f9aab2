import { stemmer } from '@orama/stemmers/arabic';
import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { ARABIC_DIGITS, DIGITS, translate, withoutArabicVowels } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  في من إلى على عن مع حتى منذ بين عند هذا هذه ذلك تلك هؤلاء الذي التي الذين أنا نحن أنت أنتم هو
  هي هم هن ما ماذا أين كيف متى هل و أو ثم لكن بل إن أن لأن إذا لو لا لم لن ليس قد كان كانت كل
  بعض أي له لها به بها فيه فيها هناك هنا اللذان اللواتي هما أنها أنه كما مما حيث لدى خلال بعد
  قبل فوق تحت ضد نحو غير إلا أيضا فقط لقد سوف يكون تكون كانوا منه منها عليه عليها لهم إذ أم أما
  وهو وهي وفي ومن ولا`;

const unify = translate(`أإآٱکی${ARABIC_DIGITS}`, `ااااكي${DIGITS}${DIGITS}`);
const foldFinals = translate('ةى', 'هي');

/**
 * The locale for Arabic. It ignores vowel signs, the seat of a hamza, and the differences between
 * final letters that writers often confuse.
 */
export const ar: Locale = defineLanguage(
  {
    code: 'ar',
    ampersand: ['و'],
    stopwords: words(STOPWORDS),
    normalize: (text) => unify(withoutArabicVowels(text)),
    stem: stemmer,
    keys: lemmasOf,
    fold: (word) => foldFinals(foldAccents(word)),
  },
  kinds,
);
