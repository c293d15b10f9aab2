// Facts about kana. All but `toHiragana` take hiragana, which is what a key has.

const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_OFFSET = 0x60;

export const toHiragana = (text: string): string =>
  text.replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));

export const isKana = (character = ''): boolean =>
  (character >= 'ぁ' && character <= 'ゖ') || character === 'ー';

/** Every hiragana, and ー. */
export const allKana = (): string[] => [
  ...Array.from({ length: 0x56 }, (_, at) => String.fromCharCode(0x3041 + at)),
  'ー',
];

export const isKanji = (character = ''): boolean => /\p{sc=Han}/u.test(character);

/** The kana that end in each vowel, and those that make that vowel long. */
const VOWELS: readonly (readonly [kana: string, lengthening: string])[] = [
  ['あかがさざただなはばぱまやらわぁゃ', 'あ'],
  ['いきぎしじちぢにひびぴみりぃ', 'い'],
  ['うくぐすずつづぬふぶぷむゆるゔぅゅ', 'う'],
  ['えけげせぜてでねへべぺめれぇ', 'えい'],
  ['おこごそぞとどのほぼぽもよろをぉょ', 'うお'],
];

/** The kana that may make a syllable long, beside ー. None for ん and っ. */
export const lengtheningOf = (syllable: string): string =>
  VOWELS.find(([kana]) => kana.includes(syllable.slice(-1)))?.[1] ?? '';

/** A kana with each sign of voicing that it can take: ばぱ for は. Those are the next characters. */
export function voicingsOf(kana: string): string {
  const code = kana.charCodeAt(0);
  if ('はひふへほ'.includes(kana)) return String.fromCharCode(code + 1, code + 2);
  return 'かきくけこさしすせそたちつてと'.includes(kana) ? String.fromCharCode(code + 1) : '';
}

export const unvoiced = (kana: string): string => kana.normalize('NFD')[0];

export const REPEAT_MARKS = '々ゝゞヽヾ';

/** The code that a mark such as 々 stands for after `previous`. Any other stands for itself. */
export function repeated(code: number, previous: number): number {
  // 々, and the ゝ and ヽ of each script, which are followed by their voiced forms.
  if (!previous) return code;
  if (code === 0x3005 || code === 0x309d || code === 0x30fd) return previous;
  if (code !== 0x309e && code !== 0x30fe) return code;
  return voicingsOf(String.fromCodePoint(previous)) ? previous + 1 : previous;
}

const VERB_ENDINGS = 'うくぐすつぬぶむる';
const NOUN_ENDINGS = 'いきぎしちにびみり';
/** A verb that ends so may drop its る, as 受ける does in 受付. */
const DROPS_RU = /[いきぎじちにひびみりえけげせぜてでねへべめれ]る$/;

/** The okurigana with which a word stands in a compound: り for き.る, and め for し.める. */
export function compoundEndings(stem: string, ending: string): string[] {
  const start = ending.slice(0, -1);
  const verb = VERB_ENDINGS.indexOf(ending.slice(-1));
  if (verb < 0) return ending.endsWith('い') ? [start] : [ending];
  const noun = start + NOUN_ENDINGS[verb];
  return DROPS_RU.test(stem + ending) ? (start ? [start] : ['', noun]) : [noun];
}
