/** What data/ja-readings.ts holds. */
export interface PackedKanji {
  /**
   * A kanji, and then its on, kun and name readings, as in `丘きゅう;おか;たかし`, through `packKana`.
   * Commas part the readings of one group, a dot comes before okurigana, and a space before the next kanji.
   */
  readonly readings: string;
  /** Between spaces: a kanji, and then its old and variant forms, as in `沢澤`. */
  readonly variants: string;
}

const SEPARATORS = ';,.';
/** The separators and then the hiragana take the printable ASCII characters from this one on. */
const FIRST_CODE = 0x23;
const FIRST_KANA = 0x3041;

/** One byte for each kana, where UTF-8 has three and an escape six. */
export const packKana = (text: string): string =>
  text.replace(/[;,.ぁ-ゖ]/g, (sign) => {
    const kana = sign.charCodeAt(0) - FIRST_KANA;
    return String.fromCharCode(
      FIRST_CODE + (kana < 0 ? SEPARATORS.indexOf(sign) : SEPARATORS.length + kana),
    );
  });

export const unpackKana = (text: string): string =>
  text.replace(/[#-~]/g, (sign) => {
    const index = sign.charCodeAt(0) - FIRST_CODE;
    return SEPARATORS[index] ?? String.fromCharCode(FIRST_KANA + index - SEPARATORS.length);
  });
