import type { Column } from '../table.js';
import { type Block, type BlockReader, checkContents, checkSize } from './container.js';

/** Two blocks: where each value ends, and the values as JSON in UTF-8. No string holds them all. */
export function writeColumn(count: number, valueAt: (index: number) => unknown): Block[] {
  const encoder = new TextEncoder();
  const ends = new Uint32Array(count);
  let bytes = new Uint8Array(0);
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
export function readColumn<V>(
  read: BlockReader,
  isValue = (value: unknown): boolean => value !== null,
): Column<V> {
  const ends = read(Uint32Array);
  const bytes = read(Uint8Array);
  // Sparse at first, so it costs only what is read.
  const decoded: V[] = [];
  const decode = (index: number): V => {
    let value: unknown = null;
    try {
      value = JSON.parse(decoder.decode(bytes.subarray(ends[index - 1], ends[index])));
    } catch {
      // It is refused below.
    }
    checkContents(isValue(value));
    return value as V;
  };
  return {
    length: ends.length,
    at(index) {
      decoded[index] ??= decode(index);
      return decoded[index];
    },
  };
}
