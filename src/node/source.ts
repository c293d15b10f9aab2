import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { check, NAME, type Rule } from '../validate.js';
import { fileFailure } from './errors.js';

/** A path, `-` for standard input, bytes, or a stream of them. */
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

export async function readSource(source: Source): Promise<Input> {
  if (ArrayBuffer.isView(source)) return { name: 'The list', bytes: source };
  const isStream = typeof source === 'object' && source !== null && Symbol.asyncIterator in source;
  const stream = source === '-' ? process.stdin : isStream ? source : undefined;
  const name = stream ? (stream === process.stdin ? STANDARD_INPUT : 'The list') : toPath(source);
  try {
    return { name, bytes: await (stream ? buffer(stream) : readFile(name)) };
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}
