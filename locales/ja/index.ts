import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { toHiragana } from './kana.js';
import { JAPANESE_KINDS } from './kinds/index.js';
import { segment } from './segmenter.js';

const STOPWORDS = `
  の に は を が と で も へ や か ね よ から まで より など て た だ です ます である ない これ それ
  あれ この その あの ここ そこ そして しかし また な ば し ので のに けど だけ ほど でも では には とは
  とも について として という いる ある する した して れる られる でした ました ません こと もの これら
  それら どれ どの どこ だれ あそこ および または`;

/** The locale for Japanese. It treats full-width and half-width katakana as hiragana. */
export const ja: Locale = defineLanguage(
  {
    code: 'ja',
    stopwords: words(STOPWORDS),
    segment,
    // A long loan word is written with or without its last long vowel: コンピューター.
    stem: (word) => word.replace(/(?<=[ァ-ヶー]{3})ー$/, ''),
    keys: lemmasOf,
    fold: (word) => toHiragana(foldAccents(word)),
  },
  JAPANESE_KINDS,
);
