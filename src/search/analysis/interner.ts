/**
 * Numbers distinct strings in the order that it first sees them. Unlike a `Map`, it looks up a
 * stretch of a text without making a string of it, which is most of the work of building an index.
 */
export class Interner {
  readonly strings: string[] = [];
  /** Pairs of a hash and an id plus one, in open addressing. */
  #slots = new Int32Array(16);
  // No fixed text can be made to collide, and the ids do not depend on the seed.
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  idOf(text: string, start = 0, end = text.length): number {
    let hash = this.#seed;
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const slots = this.#slots;
    const wrap = slots.length - 2;
    let slot = hash & wrap;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & wrap) {
      if (slots[slot] !== hash) continue;
      const known = this.strings[slots[slot + 1] - 1];
      if (known.length === end - start && text.startsWith(known, start)) return slots[slot + 1] - 1;
    }
    const size = this.strings.push(text.slice(start, end));
    slots[slot] = hash;
    slots[slot + 1] = size;
    if (size * 4 > slots.length) this.#grow();
    return size - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(old.length * 2);
    const wrap = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & wrap;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & wrap;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
