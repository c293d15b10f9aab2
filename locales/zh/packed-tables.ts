// The shapes of the tables that scripts build.

/** Which characters belong to which script, taken from OpenCC's tables. */
export interface PackedScripts {
  /** Characters that Simplified text does not use, and at the same places their Simplified forms. */
  readonly traditional: string;
  readonly simplified: string;
  /** Characters that Traditional text does not use. */
  readonly simplifiedOnly: string;
  /** Words that are Traditional although each character is in both scripts, between bars. */
  readonly traditionalWords: string;
}

export interface PackedPinyin {
  /** From readings, the usual one first, to the characters that have them. `v` stands for `ü`. */
  readonly characters: Readonly<Record<string, string>>;
  /** Words that settle a character's reading, each with its syllables: `银行 yin hang|…`. */
  readonly phrases: string;
}
