// The shapes of the tables that scripts build. Lists of characters are made by `packCharacters`.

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

export interface PackedConversions {
  /**
   * Phrases that are not simplified a character at a time, between bars. A character that does not
   * get its usual form is followed by `>` and the one that it gets: `一目瞭>了然`.
   */
  readonly phrases: string;
}

export interface PackedPinyin {
  /** From readings, the usual one first, to the characters that have them. `v` stands for `ü`. */
  readonly characters: Readonly<Record<string, string>>;
  /** Words that settle a character's reading, between bars. A digit picks a later one: `银行1`. */
  readonly phrases: string;
}
