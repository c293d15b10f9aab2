import { extname } from 'node:path';
import { isSnapshot } from '../search/snapshot/container.js';
import { BOOLEAN, checkOptions, FUNCTION, isString, NAME, type Rule } from '../validate.js';
import { looksLikeTable, parseCsv } from './csv.js';
import { decode, splitLines } from './decode.js';
import { fileFailure, invalidFile } from './errors.js';
import { looksLikeJson, looksLikeJsonLines, parseJson, parseJsonLines } from './json.js';
import { FORMATS, type List, type ReadOptions } from './list.js';
import { type Input, readSource, type Source } from './source.js';

type Format = ReadOptions['format'];

const EXTENSIONS = new Map<string, Format>([
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  ['.json', 'json'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.xlsx', 'xlsx'],
]);
const ZIP_START = '504b0304';
const OLD_EXCEL_START = 'd0cf11e0';

/** What some exports put in a file named .xls. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|meta)\b/i;

const RULES: Record<string, Rule> = {
  format: [(value) => FORMATS.includes(value as never), `one of ${FORMATS.join(', ')}`],
  encoding: NAME,
  delimiter: [(value) => isString(value) && /^[^"\r\n]+$/.test(value), 'a character such as ";"'],
  header: BOOLEAN,
  headerLine: [(value) => Number.isInteger(value) && (value as number) > 0, 'a line number from 1'],
  sheet: NAME,
  onNotice: FUNCTION,
};

/** Reads the items of a CSV, TSV, JSON, JSON Lines, plain text or .xlsx file. */
export async function readItems<T = Record<string, string>>(
  source: Source,
  options: ReadOptions = {},
): Promise<T[]> {
  checkOptions('readItems', options, RULES);
  return (await parseList(await readSource(source), options)).items as T[];
}

export const formatOfName = (name: string): Format => EXTENSIONS.get(extname(name).toLowerCase());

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
    if (format === 'xlsx') return await (await import('./xlsx.js')).parseXlsx(bytes, options);
    // Old DOS programs end a file with this character.
    const text = decode(bytes, options).replace(/\cZ$/, '');
    if (!format && MARKUP.test(text))
      throw invalidFile('It is HTML or XML. Save it as .xlsx or CSV.');
    return parseText(text, format ?? guessFormat(text, options), options);
  } catch (cause) {
    throw fileFailure(name, cause);
  }
}

function guessFormat(text: string, { delimiter }: ReadOptions): Format {
  if (delimiter !== undefined) return 'csv';
  if (looksLikeJson(text)) return 'json';
  return looksLikeTable(text) ? 'csv' : 'lines';
}

function parseText(text: string, format: Format, options: ReadOptions): List {
  if (format === 'csv') return parseCsv(text, options);
  if (format === 'lines')
    return {
      items: splitLines(text)
        .map((line) => line.trim())
        .filter(Boolean),
    };
  // Either is often saved under the other's name.
  const isOneArray = /^\s*\[\s*[{\r\n]/.test(text);
  const hasLines =
    looksLikeJsonLines(text) || text.trim() === '' || (format === 'jsonl' && !isOneArray);
  return { items: hasLines ? parseJsonLines(text) : parseJson(text, options) };
}
