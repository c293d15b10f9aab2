/** A `stem` needs okurigana after it, and a `name` is read so in names alone. */
export type Use = 'free' | 'rare' | 'stem' | 'name';

/** A reading in hiragana, and a way to write it. */
export interface Writing {
  readonly reading: string;
  /** One kanji, or those of a word that is read as a whole. */
  readonly codes: readonly number[];
  readonly use: Use;
  /** Its first sound is voiced, as only inside a compound: the ずし of 巻き寿司. */
  readonly isVoiced: boolean;
}

/** A trie of readings. A query needs little of it, so a node is split when it is first passed. */
export class Readings {
  /** Those whose reading ends here. */
  readonly writings: Writing[] = [];
  readonly #depth: number;
  #unfiled: Writing[] = [];
  #longer: Map<number, Readings> | undefined;

  constructor(depth = 0) {
    this.#depth = depth;
  }

  /** Takes a reading that starts with this node's kana, before the node is first passed. */
  add(writing: Writing): void {
    (writing.reading.length > this.#depth ? this.#unfiled : this.writings).push(writing);
  }

  /** By the code of the next kana. */
  get longer(): ReadonlyMap<number, Readings> {
    if (this.#longer) return this.#longer;
    const longer = new Map<number, Readings>();
    for (const writing of this.#unfiled) {
      const kana = writing.reading.charCodeAt(this.#depth);
      const child = longer.get(kana) ?? new Readings(this.#depth + 1);
      longer.set(kana, child);
      child.add(writing);
    }
    this.#unfiled = [];
    this.#longer = longer;
    return longer;
  }
}
