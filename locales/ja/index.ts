import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { platformSegmenter } from '../../src/text/segmenter.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';

const STOPWORDS = `
  の に は を が と で も へ や か ね よ から まで より など て た だ です ます である ない これ それ
  あれ この その あの ここ そこ そして しかし また な ば し ので のに けど だけ ほど でも では には とは
  とも について として という いる ある する した して れる られる でした ました ません こと もの これら
  それら どれ どの どこ だれ あそこ および または`;

const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_OFFSET = 0x60;

const toHiragana = (kana: string): string =>
  String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET);

/** Japanese. Katakana folds to hiragana, at either width. */
export const ja: Locale = defineLanguage({
  code: 'ja',
  stopwords: words(STOPWORDS),
  segment: platformSegmenter('ja'),
  // A long loan word is written with or without its last long vowel: コンピューター.
  stem: (word) => word.replace(/(?<=[ァ-ヶー]{3})ー$/, ''),
  fold: (word) => foldAccents(word).replace(KATAKANA, toHiragana),
});
