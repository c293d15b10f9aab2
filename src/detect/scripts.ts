/** A writing system, the languages that are told apart within it, and what a letter counts for. */
export interface Script {
  readonly letters: RegExp;
  readonly languages: readonly string[];
  readonly weight: number;
}

const script = (letters: RegExp, languages: string, weight = 2): Script => ({
  letters,
  languages: languages.split(' ').filter(Boolean),
  weight,
});

// Latin names turn up in text of every script, so Latin letters count half. A syllable or an
// ideograph says as much as several letters.
export const LATIN = script(
  /\p{sc=Latin}/u,
  'af ca cs da de en es et fi fr hr hu id it lt nb nl pl pt ro sk sl sv tl tr vi',
  1,
);
export const HANGUL = script(/\p{sc=Hangul}/u, 'ko', 5);
export const KANA = script(/[\p{sc=Hiragana}\p{sc=Katakana}ー]/u, 'ja', 5);
export const HAN = script(/\p{sc=Han}/u, 'zh ja', 5);

export const SCRIPTS: readonly Script[] = [
  LATIN,
  script(/\p{sc=Cyrillic}/u, 'bg ru uk'),
  script(/\p{sc=Arabic}/u, 'ar fa ur'),
  KANA,
  HAN,
  HANGUL,
  script(/\p{sc=Greek}/u, 'el'),
  script(/\p{sc=Hebrew}/u, 'he'),
  script(/\p{sc=Devanagari}/u, 'hi'),
  script(/\p{sc=Bengali}/u, 'bn'),
  script(/\p{sc=Tamil}/u, 'ta'),
  script(/\p{sc=Thai}/u, 'th'),
  // Every other script, so that Georgian with one Latin word is not taken for that word.
  script(/\p{L}/u, ''),
];

/** The model numbers languages by their place here. */
export const LANGUAGES: readonly string[] = [
  ...new Set(SCRIPTS.flatMap(({ languages }) => languages)),
];
