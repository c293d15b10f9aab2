// A header, and a row of blocks that each hold one typed array. docs/snapshots.md has the layout.

import { crc32 } from '../../crc32.js';
import { PolytrieError } from '../../errors.js';

export type Block = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** A block's type is stored as its index here. */
const TYPES = [Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array] as const;

// As in PNG: the first byte is not ASCII, and the line ends show a transfer that changed them.
const MAGIC = [0x89, 0x50, 0x54, 0x58, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;

const HEADER_CHECKSUM_AT = 28;
const HEADER_SIZE = 32;
/** Also the size of a block's own header. */
const ALIGNMENT = 8;

const padded = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

const corrupt = (cause: string): PolytrieError =>
  new PolytrieError(
    'SNAPSHOT_CORRUPT',
    `The snapshot is damaged: ${cause}. Restore it or save it again.`,
  );

/** For what a checksum cannot show: bytes that were made to pass it. */
export function checkContents(holds: unknown): asserts holds {
  if (!holds) throw corrupt('its contents contradict themselves');
}

/** Whether the bytes start as a snapshot does, as far as there are any. */
export const isSnapshot = (bytes: Uint8Array): boolean =>
  bytes.length > 0 && bytes.subarray(0, MAGIC.length).every((byte, at) => byte === MAGIC[at]);

/** Node reads no larger file in one piece. */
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
    const type = TYPES.findIndex(({ name }) => name === block[Symbol.toStringTag]);
    words.set([type, block.length], at / 4);
    bytes.set(new Uint8Array(block.buffer, block.byteOffset, block.byteLength), at + ALIGNMENT);
    at += ALIGNMENT + padded(block.byteLength);
  }
  bytes.set(MAGIC);
  words.set([VERSION, crc32(bytes.subarray(HEADER_SIZE)), length], MAGIC.length / 4);
  words[HEADER_CHECKSUM_AT / 4] = crc32(bytes.subarray(0, HEADER_CHECKSUM_AT));
  return bytes;
}

/** The bytes must fill their buffer. */
function verify(bytes: Uint8Array): void {
  const checkLength = (least: number): void => {
    if (bytes.length >= least) return;
    throw new PolytrieError(
      'SNAPSHOT_TRUNCATED',
      `The snapshot is cut short: it has ${bytes.length} of at least ${least} bytes. Restore it or save it again.`,
    );
  };
  if (bytes.length > 0 && !isSnapshot(bytes)) {
    throw new PolytrieError(
      'NOT_A_SNAPSHOT',
      'These bytes are no snapshot. Give what save() made, read as binary.',
    );
  }
  checkLength(HEADER_SIZE);
  const [, , version, checksum, low, high, , headerChecksum] = new Uint32Array(
    bytes.buffer,
    0,
    HEADER_SIZE / 4,
  );
  const length = high * 2 ** 32 + low;
  const isHeaderWhole = headerChecksum === crc32(bytes.subarray(0, HEADER_CHECKSUM_AT));
  if (version > VERSION) {
    throw new PolytrieError(
      'SNAPSHOT_TOO_NEW',
      `The snapshot has format version ${version}${isHeaderWhole ? '' : ', or is damaged'}. ` +
        `This release reads version ${VERSION}. Upgrade polytrie.`,
    );
  }
  if (!isHeaderWhole || version < 1) throw corrupt('its checksum does not match');
  checkLength(length);
  if (bytes.length > length) throw corrupt(`${bytes.length - length} bytes follow its end`);
  if (checksum !== crc32(bytes.subarray(HEADER_SIZE))) throw corrupt('its checksum does not match');
}

/** Gives the next block, which must be of one of these types. */
export type BlockReader = <Type extends (typeof TYPES)[number]>(
  ...expected: Type[]
) => InstanceType<Type>;

/** Reads the blocks in turn, as views of one copy of the bytes. */
export function readBlocks(given: Uint8Array | ArrayBuffer): BlockReader {
  // The copy is aligned, and is safe from what the caller does with the bytes next.
  const bytes = new Uint8Array(ArrayBuffer.isView(given) ? given : given.slice(0));
  verify(bytes);
  let at = HEADER_SIZE;
  return (...expected) => {
    const start = at + ALIGNMENT;
    const [index, length] = start <= bytes.length ? new Uint32Array(bytes.buffer, at, 2) : [];
    const type = expected.find((one) => one === TYPES[index]);
    const size = length * (type?.BYTES_PER_ELEMENT as number);
    if (!(start + size <= bytes.length)) throw corrupt('a block is missing');
    at = start + padded(size);
    return new (type as Uint8ArrayConstructor)(bytes.buffer, start, length) as never;
  };
}
