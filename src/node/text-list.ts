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

/** Markdown's fence around a whole text, as a chat or a README gives it. */
const OPENING_FENCE = /^\s*(`{3,}|~{3,})[ \t]*\w*[ \t]*(?=[\r\n])/;

export const formatOfName = (name: string): Format =>
  EXTENSIONS.get(name.slice(name.lastIndexOf('.')).toLowerCase());

function guessFormat(text: string, { delimiter }: ReadOptions): Format {
  if (delimiter !== undefined) return 'csv';
  if (looksLikeJson(text)) return 'json';
  return looksLikeTable(text) ? 'csv' : 'lines';
}

/** The fence's first line stays behind, empty, so that line numbers are the file's. */
function withoutFence(text: string, { onNotice }: ReadOptions): string {
  const [opening, fence] = OPENING_FENCE.exec(text) ?? [];
  if (!opening || !fence) return text;
  const rest = text.slice(opening.length).trimEnd();
  const end = Math.max(rest.lastIndexOf('\n'), rest.lastIndexOf('\r')) + 1;
  if (end === 0 || rest.slice(end).trim() !== fence) return text;
  onNotice?.('The code fence around the list is left out. To keep it, use --format lines.');
  return opening.replace(/[^\r\n]/g, '') + rest.slice(0, end);
}

export function parseText(whole: string, known: Format, options: ReadOptions): List {
  // Old DOS programs end a file with this character.
  const content = whole.replace(/\cZ$/, '');
  const text = known === 'lines' ? content : withoutFence(content, options);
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
