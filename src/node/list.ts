import { invalidFile } from './errors.js';

/** The options for turning the bytes of a file into text. */
export interface DecodeOptions {
  /**
   * The text encoding, such as `windows-1252`, `gbk` or `shift_jis`. A byte-order mark overrides
   * it. By default, the encoding is detected.
   */
  encoding?: string | undefined;
  /** Receives a message for each guess that the reader makes, and for each part that it skips. */
  onNotice?: ((message: string) => void) | undefined;
}

export const FORMATS = ['csv', 'json', 'jsonl', 'lines', 'xlsx'] as const;

/**
 * The options of `readItems`. Error messages refer to them by their command-line flags, such as
 * `--header-line` for `headerLine`.
 */
export interface ReadOptions extends DecodeOptions {
  /** The file format. By default, it is detected from the extension, or else from the content. */
  format?: (typeof FORMATS)[number] | undefined;
  /** The separator between the cells of a CSV file. By default, it is detected. */
  delimiter?: string | undefined;
  /**
   * Whether a table starts with a row of column names. Without one, the columns are named `1`, `2`
   * and so on. By default, the first row of the table is the header.
   */
  header?: boolean | undefined;
  /** The line number of the header, counted from 1. The lines above it are skipped. */
  headerLine?: number | undefined;
  /** The name of the sheet to read. Defaults to the first sheet that is visible and not empty. */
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
