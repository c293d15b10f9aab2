// A header, and a row of blocks that each hold one typed array. docs/snapshots.md has the layout.

import { crc32 } from '../../crc32.js';
import { PolytrieError } from '../../errors.js';

export type Block = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** A block's type is stored as its index here. */
const TYPES = [Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array] as const;

// As in PNG: the first byte is not ASCII, and the line ends show a transfer that changed them.
const MAGIC = [0x89, 0x50, 0x54, 0x58, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;

const VERSION_AT = 8;
const BODY_CHECKSUM_AT = 12;
const LENGTH_AT = 16;
const HEADER_CHECKSUM_AT = 28;
const HEADER_SIZE = 32;
/** Also the size of a block's own header. */
const ALIGNMENT = 8;

const padded = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

export const corrupt = (cause: string): PolytrieError =>
  new PolytrieError(
    'SNAPSHOT_CORRUPT',
    `The snapshot is damaged: ${cause}. Restore it or save it again.`,
  );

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
  const view = new DataView(bytes.buffer);
  let at = HEADER_SIZE;
  for (const block of blocks) {
    view.setUint32(
      at,
      TYPES.findIndex((type) => type.name === block[Symbol.toStringTag]),
      true,
    );
    view.setUint32(at + 4, block.length, true);
    bytes.set(new Uint8Array(block.buffer, block.byteOffset, block.byteLength), at + ALIGNMENT);
    at += ALIGNMENT + padded(block.byteLength);
  }
  bytes.set(MAGIC);
  view.setUint32(VERSION_AT, VERSION, true);
  view.setUint32(BODY_CHECKSUM_AT, crc32(bytes.subarray(HEADER_SIZE)), true);
  view.setBigUint64(LENGTH_AT, BigInt(length), true);
  view.setUint32(HEADER_CHECKSUM_AT, crc32(bytes.subarray(0, HEADER_CHECKSUM_AT)), true);
  return bytes;
}

function verify(bytes: Uint8Array): void {
  const cutShort = (expected: string): PolytrieError =>
    new PolytrieError(
      'SNAPSHOT_TRUNCATED',
      `The snapshot is cut short: it has ${bytes.length} of ${expected} bytes. Copy it or save it again.`,
    );
  if (bytes.length > 0 && !isSnapshot(bytes)) {
    throw new PolytrieError(
      'NOT_A_SNAPSHOT',
      'These bytes are no snapshot. Give what save() made, read as binary and not as text.',
    );
  }
  if (bytes.length < HEADER_SIZE) throw cutShort(`over ${HEADER_SIZE}`);

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(VERSION_AT, true);
  const isHeaderWhole =
    view.getUint32(HEADER_CHECKSUM_AT, true) === crc32(bytes.subarray(0, HEADER_CHECKSUM_AT));
  if (version > VERSION) {
    throw new PolytrieError(
      'SNAPSHOT_TOO_NEW',
      `The snapshot has the newer format version ${version}${isHeaderWhole ? '' : ', or is damaged'}. ` +
        `This release reads version ${VERSION}. Upgrade polytrie.`,
    );
  }
  if (!isHeaderWhole || version < 1) throw corrupt("its header's checksum does not match");
  const length = Number(view.getBigUint64(LENGTH_AT, true));
  if (bytes.length < length) throw cutShort(`its ${length}`);
  if (bytes.length > length) throw corrupt(`${bytes.length - length} bytes follow its end`);
  if (view.getUint32(BODY_CHECKSUM_AT, true) !== crc32(bytes.subarray(HEADER_SIZE))) {
    throw corrupt('its checksum does not match');
  }
}

/** Reads the blocks in turn, as views of one copy of the bytes. */
export class BlockReader {
  readonly #buffer: ArrayBuffer;
  #at = HEADER_SIZE;

  constructor(bytes: Uint8Array) {
    verify(bytes);
    // The copy is aligned, and is safe from what the caller does with the bytes next.
    this.#buffer = new Uint8Array(bytes).buffer;
  }

  /** The next block, which must be of one of these types. */
  read<Type extends (typeof TYPES)[number]>(...expected: Type[]): InstanceType<Type> {
    const start = this.#at + ALIGNMENT;
    const room = this.#buffer.byteLength - start;
    const [index, length] = room >= 0 ? new Uint32Array(this.#buffer, this.#at, 2) : [];
    const type = expected.find((one) => one === TYPES[index]);
    if (!type || length * type.BYTES_PER_ELEMENT > room) throw corrupt('a block is missing');
    this.#at = start + padded(length * type.BYTES_PER_ELEMENT);
    return new (type as Uint8ArrayConstructor)(this.#buffer, start, length) as InstanceType<Type>;
  }
}
