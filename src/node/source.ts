import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { isSnapshot } from '../search/snapshot/container.js';
import { check, NAME, type Rule } from '../validate.js';
import { fileFailure, invalidFile } from './errors.js';

/** The input of `readItems`: a path, a file URL, `'-'` for standard input, bytes, or a stream. */
export type Source = string | URL | Uint8Array | AsyncIterable<Uint8Array>;

/** All that a source holds, and what messages call it. */
export interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const STANDARD_INPUT = 'Standard input';

const PATH: Rule = [
  (value) => NAME[0](value) || (value instanceof URL && value.protocol === 'file:'),
  'a path or a file URL',
];

export function toPath(file: unknown): string {
  check('The file', file, PATH);
  return file instanceof URL ? fileURLToPath(file) : (file as string);
}

const MAX_BYTES = 500_000_000;

export function checkBytes(count: number): void {
  if (count > MAX_BYTES) throw invalidFile('It holds over 500 MB. Cut it into parts.');
}

/** Stops a list as soon as it is known to be too large. A snapshot may be larger. */
async function* bounded(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): AsyncGenerator<Uint8Array> {
  let isList: boolean | undefined;
  let length = 0;
  for await (const chunk of chunks) {
    isList ??= !isSnapshot(Buffer.from(chunk));
    length += chunk.length;
    if (isList) checkBytes(Math.max(size, length));
    yield chunk;
  }
}

export async function readSource(source: Source): Promise<Input> {
  if (ArrayBuffer.isView(source)) return { name: 'The list', bytes: source };
  const isStream = typeof source === 'object' && source !== null && Symbol.asyncIterator in source;
  const stream = source === '-' ? process.stdin : isStream ? source : undefined;
  const name = stream ? (stream === process.stdin ? STANDARD_INPUT : 'The list') : toPath(source);
  try {
    const size = stream ? 0 : (await stat(name)).size;
    if (!stream && size <= MAX_BYTES) return { name, bytes: await readFile(name) };
    return { name, bytes: await buffer(bounded(stream ?? createReadStream(name), size)) };
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}
