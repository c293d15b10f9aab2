// Nothing here needs Node, so the playground reads a dropped file with it too.
import { looksLikeTable, parseCsv } from './csv.js';
import { invalidFile } from './errors.js';
import { looksLikeJson, looksLikeJsonLines, parseJson, parseJsonLines } from './json.js';
import { splitLines } from './lines.js';
import type { List, ReadOptions } from './list.js';

type Format = ReadOptions['format'];

const EXTENSIONS = new Map<string, Format>([
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  ['.json', 'json'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.xlsx', 'xlsx'],
]);

/** What some exports put in a file named .xls. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|meta)\b/i;

export const formatOfName = (name: string): Format =>
  EXTENSIONS.get(name.slice(name.lastIndexOf('.')).toLowerCase());

function guessFormat(text: string, { delimiter }: ReadOptions): Format {
  if (delimiter !== undefined) return 'csv';
  if (looksLikeJson(text)) return 'json';
  return looksLikeTable(text) ? 'csv' : 'lines';
}

export function parseText(text: string, known: Format, options: ReadOptions): List {
  if (!known && MARKUP.test(text)) throw invalidFile('It is HTML or XML. Save it as .xlsx or CSV.');
  const format = known ?? guessFormat(text, options);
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
