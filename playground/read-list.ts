import { fileFailure, invalidFile } from '../src/node/errors.js';
import { inChunks } from '../src/node/lines.js';
import type { List } from '../src/node/list.js';
import { formatOfName, parseText } from '../src/node/text-list.js';

/** A browser has no guess at old encodings, and no reader of workbooks. The command line has both. */
function decode(bytes: Uint8Array, name: string): string {
  const mark = bytes[0] * 256 + bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // It is refused below.
  }
  throw invalidFile(
    `It is no UTF-8 text. For a workbook or another encoding, run: polytrie playground ${name}`,
  );
}

export async function readList(file: File): Promise<List> {
  try {
    const text = decode(new Uint8Array(await file.arrayBuffer()), file.name);
    // A page cannot ask how much memory is left.
    return parseText(inChunks(text), formatOfName(file.name), { reserve() {} });
  } catch (cause) {
    throw fileFailure(file.name, cause);
  }
}
