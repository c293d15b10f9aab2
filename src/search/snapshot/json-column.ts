// Stores values as lines of JSON in UTF-8. To avoid repetition, a line may refer to values at the
// same index in other columns, as an item does for its id and texts. Those columns store the values
// as they were indexed, so a later change to the item does not affect them.

import type { Column } from '../table.js';
import { type BlockReader, checkSize, corrupt } from './container.js';

type Columns = readonly Column<unknown>[];

const LINE_FEED = 10;
/** Matches a string or digits. The lazy pattern cannot overflow the stack on many escapes. */
const LITERAL = /".*?(?<!\\)(\\\\)*"|\d+/gs;
/** A reference starts with a form feed, which JSON never contains unescaped. */
const REFERENCE = /\f(\d+)/g;

/** Returns the values that a line may refer to. A reference is an index into this array. */
const valuesAt = (others: Columns, index: number): unknown[] =>
  others.flatMap((column) => column.at(index));

/** Encodes one line at a time, because all lines together may be too long for a string. */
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
 * Reads a column. Each value is decoded on first use and then cached. `isValue` rejects a value by
 * returning false or by throwing. `others` may be filled later, until the first value is decoded.
 */
export function readColumn<V>(
  read: BlockReader,
  isValue = (value: V): boolean => value !== null,
  others: Columns = [],
): Column<V> {
  // Format 1 stores where each value ends. Format 2 stores an empty list and uses line feeds.
  const ends = [...read<Uint32Array>()];
  const bytes = read<Uint8Array>();
  // biome-ignore lint/suspicious/noAssignInExpressions: each search starts where the last one ended.
  for (let end = 0; (end = bytes.indexOf(LINE_FEED, end) + 1); ) ends.push(end);
  const decoder = new TextDecoder();
  // The array is sparse, so it only uses memory for the values that are read.
  const decoded: V[] = [];
  const decode = (index: number): V => {
    try {
      const values = valuesAt(others, index);
      const line = decoder.decode(bytes.subarray(ends[index - 1], ends[index]));
      const value: V = JSON.parse(line.replace(REFERENCE, (_, at) => JSON.stringify(values[at])));
      if (isValue(value)) return value;
    } catch {
      // Any failure is reported as a corrupt snapshot below.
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
