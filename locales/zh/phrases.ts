/** Words that settle something for each of their characters, such as its reading. */
export class Phrases<Value> {
  readonly #values: ReadonlyMap<string, readonly Value[]>;
  /** By character: the length of the longest phrase that starts with it. */
  readonly #longest = new Map<string, number>();

  /** Takes each phrase with one value for each of its characters. */
  constructor(entries: Iterable<readonly [string, readonly Value[]]>) {
    this.#values = new Map(entries);
    for (const [[first], { length }] of this.#values)
      this.#longest.set(first, Math.max(length, this.#longest.get(first) ?? 0));
  }

  /** A value for each character. From the left, the longest phrase gives it, or else `alone`. */
  read(text: string, alone: (character: string) => Value): Value[] {
    const characters = [...text];
    const values: Value[] = [];
    while (values.length < characters.length) {
      const from = values.length;
      values.push(...(this.#longestAt(characters, from) ?? [alone(characters[from])]));
    }
    return values;
  }

  #longestAt(characters: readonly string[], from: number): readonly Value[] | undefined {
    const end = Math.min(characters.length, from + (this.#longest.get(characters[from]) ?? 0));
    for (let to = end; to > from; to--) {
      const values = this.#values.get(characters.slice(from, to).join(''));
      if (values) return values;
    }
    return undefined;
  }
}
