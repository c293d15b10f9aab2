import { isSnapshot } from '../search/snapshot/container.js';
import { BOOLEAN, checkOptions, FUNCTION, isString, NAME, type Rule } from '../validate.js';
import { decode } from './decode.js';
import { fileFailure, invalidFile } from './errors.js';
import { watchHeap } from './heap.js';
import { FORMATS, type List, type ReadOptions } from './list.js';
import { type Input, readSource, type Source } from './source.js';
import { formatOfName, parseText } from './text-list.js';

const ZIP_START = '504b0304';
const OLD_EXCEL_START = 'd0cf11e0';

const RULES: Record<string, Rule> = {
  format: [(value) => FORMATS.includes(value as never), `one of ${FORMATS.join(', ')}`],
  encoding: NAME,
  delimiter: [(value) => isString(value) && /^[^"\r\n]+$/.test(value), 'a character such as ";"'],
  header: BOOLEAN,
  headerLine: [(value) => Number.isInteger(value) && (value as number) > 0, 'a line number from 1'],
  sheet: NAME,
  onNotice: FUNCTION,
};

/**
 * Reads the items of a CSV, TSV, JSON, JSON Lines, plain text or .xlsx file. Each row of a table
 * becomes an object whose values are strings, and each line of plain text becomes a string.
 *
 * @throws `INVALID_FILE` if the source cannot be read or parsed, or is too large.
 *
 * @example
 * import { readItems } from 'polytrie/node';
 *
 * const items = await readItems('stocks.csv');
 * items[1]; // { symbol: 'MSFT', name: 'Microsoft' }
 */
export async function readItems<T = Record<string, string>>(
  source: Source,
  options: ReadOptions = {},
): Promise<T[]> {
  checkOptions('readItems', options, RULES);
  return (await parseList(await readSource(source), options)).items as T[];
}

const startOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 4)).toString('hex');
const isWorkbook = (bytes: Uint8Array): boolean => startOf(bytes) === ZIP_START;

export async function parseList({ name, bytes }: Input, options: ReadOptions): Promise<List> {
  try {
    if (isSnapshot(bytes)) throw invalidFile('It is a snapshot, and not a list.');
    if (startOf(bytes) === OLD_EXCEL_START) {
      throw invalidFile(
        'It is an old or a locked Excel file. Save it as .xlsx or CSV, without a password.',
      );
    }
    const format = options.format ?? (isWorkbook(bytes) ? 'xlsx' : formatOfName(name));
    const reading = { ...options, reserve: watchHeap() };
    if (format === 'xlsx') return (await import('./xlsx/index.js')).parseXlsx(bytes, reading);
    return parseText(await decode(bytes, options), format, reading);
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}
