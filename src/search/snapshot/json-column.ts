import type { Column } from '../table.js';
import { type Block, type BlockReader, checkSize, corrupt } from './container.js';

/** Two blocks: where each value ends, and the values as JSON in UTF-8. No string holds them all. */
export function writeColumn(count: number, valueAt: (index: number) => unknown): Block[] {
  const encoder = new TextEncoder();
  const ends = new Uint32Array(count);
  let bytes = new Uint8Array(1024);
  let length = 0;
  for (let index = 0; index < count; index++) {
    const json = JSON.stringify(valueAt(index));
    // A UTF-16 unit takes at most three bytes.
    if (length + 3 * json.length > bytes.length) {
      const grown = new Uint8Array(Math.ceil(1.5 * length) + 3 * json.length);
      grown.set(bytes.subarray(0, length));
      bytes = grown;
    }
    length += encoder.encodeInto(json, bytes.subarray(length)).written;
    checkSize(length);
    ends[index] = length;
  }
  return [ends, bytes.subarray(0, length)];
}

const decoder = /* @__PURE__ */ new TextDecoder();

/** Stored values. Each is decoded when it is first asked for, and is the same object after that. */
export class JsonColumn<V> implements Column<V> {
  readonly length: number;
  readonly #ends: Uint32Array;
  readonly #bytes: Uint8Array;
  /** Sparse at first, so it costs only what is read. */
  readonly #decoded: (V | undefined)[] = [];
  readonly #isValue: (value: unknown) => boolean;

  constructor(blocks: BlockReader, isValue = (value: unknown): boolean => value !== null) {
    this.#isValue = isValue;
    this.#ends = blocks.read(Uint32Array);
    this.#bytes = blocks.read(Uint8Array);
    this.length = this.#ends.length;
  }

  at(index: number): V {
    this.#decoded[index] ??= this.#decode(index);
    return this.#decoded[index];
  }

  #decode(index: number): V {
    const bytes = this.#bytes.subarray(index > 0 ? this.#ends[index - 1] : 0, this.#ends[index]);
    try {
      const value = JSON.parse(decoder.decode(bytes));
      if (this.#isValue(value)) return value;
    } catch {
      // It is refused below.
    }
    throw corrupt('a value cannot be read');
  }
}
