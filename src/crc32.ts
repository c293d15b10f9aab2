/** Sixteen tables of 256: what a byte adds when it stands 0 to 15 places before the end. */
let tables: Int32Array | undefined;

function makeTables(): Int32Array {
  const made = new Int32Array(16 * 256);
  for (let index = 0; index < made.length; index++) {
    let crc = index < 256 ? index : made[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    made[index] = crc;
  }
  return made;
}

/** What four bytes add, by the four tables from `first` on. */
const lookUp = (table: Int32Array, first: number, word: number): number =>
  table[first + 768 + (word & 255)] ^
  table[first + 512 + ((word >>> 8) & 255)] ^
  table[first + 256 + ((word >>> 16) & 255)] ^
  table[first + (word >>> 24)];

/** The CRC-32 of zip and PNG, sixteen bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  tables ??= makeTables();
  const table = tables;
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let crc = -1;
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    crc =
      lookUp(table, 0, view.getInt32(at + 12, true)) ^
      lookUp(table, 1024, view.getInt32(at + 8, true)) ^
      lookUp(table, 2048, view.getInt32(at + 4, true)) ^
      lookUp(table, 3072, view.getInt32(at, true) ^ crc);
  }
  for (; at < length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
