/** What a segmenter must be told about a script without spaces. The rest is learnt. */
export interface Script {
  /** A sticky pattern for one unit: letters that no word boundary goes through. */
  readonly unit: RegExp;
  /** The usual spelling of a unit that can be encoded in several ways. */
  readonly spell: (unit: string) => string;
  /** What a unit shares with others like it, so that the model can judge one that it never saw. */
  readonly kindOf: (spelt: string) => string;
}

/** A unit as numbers: the hashes of its spelling and of its kind. */
export interface Unit {
  readonly id: number;
  readonly kind: number;
}

/** Adds a number to a hash. The result has 30 bits, which engines store without allocating. */
export const mix = (hash: number, next: number): number => {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + next;
  return Math.imul(mixed, 0x9e3779b1) >>> 2;
};

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** More than a language has, so only odd text makes the reader forget. */
const MAX_REMEMBERED = 16_384;

/** Finds the units of one script in a text. */
export class UnitReader {
  readonly #script: Script;
  readonly #units = new Map<string, Unit>();

  constructor(script: Script) {
    this.#script = script;
  }

  /** The end of the unit at `start`, or `start` if the script has none there. */
  endOf(text: string, start: number): number {
    const { unit } = this.#script;
    unit.lastIndex = start;
    return unit.test(text) ? unit.lastIndex : start;
  }

  read(written: string): Unit {
    let unit = this.#units.get(written);
    if (!unit) {
      const spelt = this.#script.spell(written);
      unit = { id: hashOf(spelt), kind: hashOf(this.#script.kindOf(spelt)) };
      if (this.#units.size === MAX_REMEMBERED) this.#units.clear();
      this.#units.set(written, unit);
    }
    return unit;
  }
}
