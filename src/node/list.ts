import { invalidFile } from './errors.js';

export interface DecodeOptions {
  /** Such as `windows-1252`, `gbk` or `shift_jis`. A byte-order mark overrules it. */
  encoding?: string | undefined;
  /** Hears of each guess that was made, and of each line that is not an item. */
  onNotice?: ((message: string) => void) | undefined;
}

export const FORMATS = ['csv', 'json', 'jsonl', 'lines', 'xlsx'] as const;

/** Each has a flag of the same name on the command line, and messages name that. */
export interface ReadOptions extends DecodeOptions {
  /** By default from the file's extension, or else from its content. */
  format?: (typeof FORMATS)[number] | undefined;
  /** What parts the cells of a CSV file. */
  delimiter?: string | undefined;
  /** Whether a table starts with the names of its columns. Without, they are `1`, `2` and so on. */
  header?: boolean | undefined;
  /** The line that the header is on, from 1. What stands above it is left out. */
  headerLine?: number | undefined;
  /** The name of a workbook's sheet. By default the first that is visible and not empty. */
  sheet?: string | undefined;
}

export interface List {
  readonly items: unknown[];
  /** The columns of a table, in order. */
  readonly columns?: readonly string[];
}

/**
 * Is told roughly how many bytes are about to be taken, and throws if there is no room for them.
 * `spare` bytes must be free as well, though they are not taken yet.
 */
export type Reserve = (bytes: number, spare?: number) => void;

/** What every reader is given. */
export interface Reading extends ReadOptions {
  readonly reserve: Reserve;
}

const MAX_CELLS = 50_000_000;
/** A full array is copied into one that is half as long again. */
export const SPARE_BYTES_PER_ELEMENT = 12;

/** Every item gets every column, so a small file can stand for very many cells. */
export function checkCells(count: number): void {
  if (count > MAX_CELLS) throw invalidFile('It has over 50,000,000 cells, with the empty ones.');
}
