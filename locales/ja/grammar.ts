// Verbs and adjectives. The segmenter parts a stem from its auxiliaries (食べ|まし|た), so a token is
// a bare stem. A query's word is tried whole before it is cut, so auxiliaries are undone too.
import { lemmasBy } from '../shared/grammar/index.js';
import { words } from '../shared/words.js';

const STEM = { minStem: 1 } as const;
const AUXILIARY = { minStem: 1, isPartial: true } as const;

const undo = lemmasBy({
  classes: {
    // The last kana of a stem that takes る as it is, and the kanji that are such a stem alone.
    V: 'い き ぎ じ ち び み り え け げ せ ぜ て で ね へ べ め れ',
    K: '見 観 診 視 看 出 来 得 着 寝 似 居 煮 射 経',
    // Adjectives of one kanji, which stand bare before さ, そう and すぎる.
    A: `高 低 安 長 短 広 狭 深 浅 重 軽 強 弱 早 速 遅 多 良 悪 近 遠 暑 熱 寒 暗 若 古 太 細 厚 薄 濃 甘
      辛 苦 旨 怖 痛 眠 凄 固 硬 堅 荒 粗 鋭 鈍 賢 幼 尊 汚 臭 酷 緩 渋 無`,
  },
  steps: {
    // The stem before ます, which is also a noun.
    continuative: {
      ...STEM,
      rules: [
        '-う: -い; -く: -き; -ぐ: -ぎ; -す: -し; -つ: -ち; -ぬ: -に; -ぶ: -び; -む: -み; -る: -り',
        '-さる: -さい; -しゃる: -しゃい; ござる: ござい',
      ],
    },
    // The stem before た and て.
    past: {
      ...STEM,
      rules: ['-う -つ -る: -っ; -く -ぐ: -い; -ぶ -む: -ん; -す: -し', '死ぬ: 死ん'],
    },
    // The stem before ない, れる and せる.
    negative: {
      ...STEM,
      rules: [
        '-う: -わ; -く: -か; -ぐ: -が; -す: -さ; -つ: -た; -ぬ: -な; -ぶ: -ば; -む: -ま; -る: -ら',
      ],
    },
    // The conditional and the imperative, and then the volitional.
    mood: {
      ...STEM,
      rules: [
        '-う: -え; -く: -け; -ぐ: -げ; -す: -せ; -つ: -て; -ぬ: -ね; -ぶ: -べ; -む: -め; -る: -れ -ろ',
        '-う: -おう; -く: -こう; -ぐ: -ごう; -す: -そう; -つ: -とう; -ぬ: -のう; -ぶ: -ぼう; -む: -もう',
        '-る: -ろう -よう; -Vる: -Vよ',
      ],
    },
    // Verbs that have one stem for all of those, and the irregular ones.
    plain: {
      ...STEM,
      rules: [
        '-Vる: -V; Vる: V; Kる: K; 出来る: 出来',
        'する: し さ せ しよう しろ せよ すれ; 来る: 来い',
      ],
      next: ['voice'],
    },
    irregular: {
      ...STEM,
      rules: [
        '-する: -し -しよう -せよ -すれ; -ずる: -じ -ぜ -ずれ; くる: き こよう こない こなかった',
        'いく: いっ; ゆく: ゆき; 行く: 行っ; -行く: -行っ; -いく: -いっ; 逝く: 逝っ',
        'いい: よく よかっ よけれ',
      ],
    },
    adjective: {
      ...STEM,
      rules: [
        '-い: -く -かっ -けれ -かろう -かれ -き; -しい: -し -しさ; Aい: A Aさ; 大きい: 大き; 小さい: 小さ; -かい: -か',
      ],
    },
    // The passive and the causative are verbs of their own.
    voice: {
      ...AUXILIARY,
      rules: ['-: -れる -せる'],
      next: ['voiceStem'],
    },
    voiceStem: {
      ...STEM,
      isInner: true,
      rules: [
        '-う: -わ; -く: -か; -ぐ: -が; -す: -さ; -つ: -た; -ぶ: -ば; -む: -ま; -る: -ら',
        '-Vる: -Vら -Vさ; Kる: Kら Kさ; する: さ',
      ],
    },
    polite: {
      ...AUXILIARY,
      rules: [
        '-: -ます -ました -まして -ません -ませんでした -ましょう -ながら -なさい',
        '-: -たい -たく -たかった -たくない',
      ],
      next: ['continuative', 'plain', 'irregular', 'aspect'],
    },
    tense: {
      ...AUXILIARY,
      rules: [
        '-: -た -て -たら -たり; -ん: -んだ -んで -んだら -んだり; -い: -いだ -いで -いだら -いだり',
      ],
      next: ['past', 'plain', 'irregular', 'adjective', 'aspect'],
    },
    negation: {
      ...AUXILIARY,
      rules: ['-: -ない -なかった -なくて -なければ -ないで -ず -ずに'],
      next: ['negative', 'plain', 'irregular', 'adjective', 'aspect'],
    },
    condition: { ...AUXILIARY, rules: ['-: -ば'], next: ['mood', 'irregular', 'adjective'] },
    // 食べている and 食べてください.
    aspect: {
      ...AUXILIARY,
      rules: ['-て: -ている -てい -てる -てください; -で: -でいる -でい -でる -でください'],
      next: ['tense'],
    },
  },
});

/** The short verbs and adjectives that are often written in kana. */
const IN_KANA = `
  ある いる なる やる する くる みる でる える ねる よる とる のる いく ゆく おく つく きく すく いう あう
  おる もつ まつ たつ だす なす すむ やむ ぬく わく ない よい いい`;
const SHORT_KANA = /^[ぁ-ゖ]{1,2}$/;

/** Auxiliaries and particles that look like a stem. */
const NO_STEM =
  /^(?:まし|ませ|でし|だっ|たら|から|まで|より|だけ|ので|ほか|いい|こそ|しか|ながら)$/;

let inKana: Set<string> | undefined;

/** Nearly any two kana could be a verb's stem, but かき and さけ are nouns. */
export function lemmasOf(word: string): string[] {
  if (NO_STEM.test(word)) return [];
  if (!SHORT_KANA.test(word) || word.endsWith('っ')) return undo(word);
  inKana ??= new Set(words(IN_KANA));
  return undo(word).filter(
    (lemma) => inKana?.has(lemma) || (word.length > 1 && lemma === `${word}る`),
  );
}
