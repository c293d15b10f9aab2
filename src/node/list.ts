import type { DecodeOptions } from './decode.js';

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
  /** The name of a workbook's sheet. By default the first that is not empty. */
  sheet?: string | undefined;
}

export interface List {
  readonly items: unknown[];
  /** The columns of a table, in order. */
  readonly columns?: readonly string[];
}
