// The binary format of a snapshot: a header, followed by blocks that each contain one typed array.
// docs/snapshots.md describes the layout.

import { crc32 } from '../../crc32.js';
import { PolytrieError } from '../../errors.js';

export type Block = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** A block's type is stored as its index here. */
const TYPES = [Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array] as const;

// As in PNG, a non-ASCII byte and line endings reveal a transfer that treated the file as text.
const MAGIC = [0x89, 0x50, 0x54, 0x58, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 2;

const HEADER_CHECKSUM_AT = 28;
const HEADER_SIZE = 32;
/** Also the size of a block's own header. */
const ALIGNMENT = 8;

const padded = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** The default cause is for contents that are invalid although their checksum matches. */
export const corrupt = (cause = 'its contents contradict themselves'): PolytrieError =>
  new PolytrieError(
    'SNAPSHOT_CORRUPT',
    `The snapshot is damaged: ${cause}. Restore it or save it again.`,
  );

const lacksMagic = (bytes: Uint8Array): boolean =>
  MAGIC.some((byte, at) => (bytes[at] ?? byte) !== byte);

/** Returns whether the bytes start like a snapshot, even one that is truncated. */
export const isSnapshot = (bytes: Uint8Array): boolean => bytes.length > 0 && !lacksMagic(bytes);

/** Node cannot read a file of 2 GiB or more in one call. */
export function checkSize(length: number): void {
  if (length < 2 ** 31) return;
  throw new PolytrieError('INVALID_ITEM', 'The snapshot would pass 2 GiB. Save smaller indexes.');
}

export function writeBlocks(blocks: readonly Block[]): Uint8Array<ArrayBuffer> {
  const length = blocks.reduce(
    (sum, block) => sum + ALIGNMENT + padded(block.byteLength),
    HEADER_SIZE,
  );
  checkSize(length);
  const bytes = new Uint8Array(length);
  const words = new Uint32Array(bytes.buffer);
  let at = HEADER_SIZE;
  for (const block of blocks) {
    const index = TYPES.findIndex((type) => block instanceof type);
    words.set([index, block.length], at / 4);
    new (TYPES[index] as Uint8ArrayConstructor)(bytes.buffer, at + ALIGNMENT).set(block);
    at += ALIGNMENT + padded(block.byteLength);
  }
  bytes.set(MAGIC);
  words.set([VERSION, crc32(bytes.subarray(HEADER_SIZE)), length], MAGIC.length / 4);
  words[HEADER_CHECKSUM_AT / 4] = crc32(bytes.subarray(0, HEADER_CHECKSUM_AT));
  return bytes;
}

function verify(bytes: Uint8Array, words: Uint32Array): void {
  const checkLength = (least: number): void => {
    if (bytes.length >= least) return;
    throw new PolytrieError(
      'SNAPSHOT_TRUNCATED',
      `The snapshot is cut short: it has ${bytes.length} of at least ${least} bytes. Restore it or save it again.`,
    );
  };
  if (lacksMagic(bytes)) {
    throw new PolytrieError(
      'NOT_A_SNAPSHOT',
      'These bytes are no snapshot. Check the file, and read it as binary.',
    );
  }
  checkLength(HEADER_SIZE);
  const [, , version, checksum, length, , , headerChecksum] = words;
  const isHeaderWhole = headerChecksum === crc32(bytes.subarray(0, HEADER_CHECKSUM_AT));
  if (version > VERSION) {
    throw new PolytrieError(
      'SNAPSHOT_TOO_NEW',
      `The snapshot has format version ${version}${isHeaderWhole ? '' : ', or is damaged'}. ` +
        `This release reads up to version ${VERSION}. Upgrade polytrie.`,
    );
  }
  if (!isHeaderWhole || version < 1) throw corrupt('its checksum does not match');
  checkLength(length);
  if (bytes.length > length) throw corrupt(`${bytes.length - length} bytes follow its end`);
  if (checksum !== crc32(bytes.subarray(HEADER_SIZE))) throw corrupt('its checksum does not match');
}

/** Returns the next block. The caller knows its type from its position in the format. */
export type BlockReader = <Type extends Block>() => Type;

/** Reads the blocks in turn, as views of one copy of the bytes. */
export function readBlocks(given: Uint8Array | ArrayBuffer): BlockReader {
  // A copy is aligned, and is safe from later changes by the caller. `slice` copies an ArrayBuffer
  // but not a Buffer, which the constructor copies instead.
  const bytes = new Uint8Array(given.slice(0));
  const words = new Uint32Array(bytes.buffer, 0, bytes.length >>> 2);
  verify(bytes, words);
  let at = HEADER_SIZE;
  return () => {
    const [index, length] = words.subarray(at / 4);
    const type = TYPES[index] as Uint8ArrayConstructor;
    const start = at + ALIGNMENT;
    at = start + padded(length * type?.BYTES_PER_ELEMENT);
    if (!(at <= bytes.length)) throw corrupt('a block is missing');
    return new type(bytes.buffer, start, length) as never;
  };
}
