import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { PolytrieError } from '../errors.js';
import { parseCsv } from './csv.js';
import { decode, invalidFile, messageOf } from './decode.js';
import { looksLikeJsonLines, parseJson, parseJsonLines } from './json.js';

export interface List {
  readonly items: readonly unknown[];
  /** The columns that the file names in a header, in order. */
  readonly columns?: readonly string[];
}

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'You have no permission to read it.',
};

/** Reads CSV, JSON or JSON Lines, by the file's extension or else by its first character. */
export async function readList(path: string): Promise<List> {
  try {
    return parseList(decode(await readFile(path)), extname(path).toLowerCase());
  } catch (cause) {
    throw readFailure(path, cause);
  }
}

/** Names the file, and puts the system's commonest errors in plain words. */
export function readFailure(name: string, cause: unknown): PolytrieError {
  const { code = '' } = cause as NodeJS.ErrnoException;
  return invalidFile(`${name}: ${READ_FAILURES[code] ?? messageOf(cause)}`, cause);
}

function parseList(text: string, extension: string): List {
  if (extension === '.jsonl' || extension === '.ndjson') return { items: parseJsonLines(text) };
  const isTable = extension === '.csv' || extension === '.tsv';
  if (isTable || (extension !== '.json' && !/^\s*[[{]/.test(text))) return parseCsv(text);
  return { items: looksLikeJsonLines(text) ? parseJsonLines(text) : parseJson(text) };
}
