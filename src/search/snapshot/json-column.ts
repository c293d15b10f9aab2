// Values as lines of JSON in UTF-8. A line may refer to what other columns hold at its index instead
// of repeating it, as an item does with its id and texts. Those stand whole, as the index read them,
// so no change to an item can reach them.

import type { Column } from '../table.js';
import { type BlockReader, checkSize, corrupt } from './container.js';

type Columns = readonly Column<unknown>[];

const LINE_FEED = 10;
/** A string or a row of digits. The lazy form needs no stack, however many escapes a string has. */
const LITERAL = /".*?(?<!\\)(\\\\)*"|\d+/gs;
/** JSON never holds a bare form feed. */
const REFERENCE = /\f(\d+)/g;

/** What a line may refer to, by number. */
const valuesAt = (others: Columns, index: number): unknown[] =>
  others.flatMap((column) => column.at(index));

/** No string holds all the lines. */
export function writeColumn(values: Column<unknown>, others?: Columns): [Uint32Array, Uint8Array] {
  const encoder = new TextEncoder();
  let bytes = new Uint8Array();
  let length = 0;
  for (let index = 0; index < values.length; index++) {
    let line = `${JSON.stringify(values.at(index))}\n`;
    if (others) {
      const references = new Map(
        valuesAt(others, index).map((value, at) => [JSON.stringify(value), `\f${at}`]),
      );
      line = line.replace(LITERAL, (literal) => references.get(literal) ?? literal);
    }
    // A UTF-16 unit takes at most three bytes.
    const room = length + 3 * line.length;
    if (room > bytes.length) {
      const grown = new Uint8Array(1.5 * room);
      grown.set(bytes);
      bytes = grown;
    }
    length += encoder.encodeInto(line, bytes.subarray(length)).written;
    checkSize(length);
  }
  return [new Uint32Array(), bytes.subarray(0, length)];
}

/**
 * Stored values. Each is decoded when it is first asked for, and is the same object after that.
 * `isValue` may refuse one by throwing. `others` is not read before a value is.
 */
export function readColumn<V>(
  read: BlockReader,
  isValue = (value: V): boolean => value !== null,
  others: Columns = [],
): Column<V> {
  // Format 1 lists where each value ends, and has no line feeds. Format 2 lists none.
  const ends = [...read<Uint32Array>()];
  const bytes = read<Uint8Array>();
  // biome-ignore lint/suspicious/noAssignInExpressions: each search starts where the last one ended.
  for (let end = 0; (end = bytes.indexOf(LINE_FEED, end) + 1); ) ends.push(end);
  const decoder = new TextDecoder();
  // Sparse at first, so it costs only what is read.
  const decoded: V[] = [];
  const decode = (index: number): V => {
    try {
      const values = valuesAt(others, index);
      const line = decoder.decode(bytes.subarray(ends[index - 1], ends[index]));
      const value: V = JSON.parse(line.replace(REFERENCE, (_, at) => JSON.stringify(values[at])));
      if (isValue(value)) return value;
    } catch {
      // It is refused below.
    }
    throw corrupt();
  };
  return {
    length: ends.length,
    at(index) {
      decoded[index] ??= decode(index);
      return decoded[index];
    },
  };
}
