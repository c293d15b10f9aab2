// Nothing here needs Node, so the playground reads a dropped file with it too.
import { looksLikeTable, parseCsv, SAMPLE_LENGTH } from './csv.js';
import { invalidFile } from './errors.js';
import { looksLikeJson, looksLikeJsonLines, parseJson, parseValue } from './json.js';
import { chain, inBlocks, inChunks, joinTexts, splitLines } from './lines.js';
import {
  checkCells,
  type List,
  type Reading,
  type ReadOptions,
  type Reserve,
  SPARE_BYTES_PER_ELEMENT,
} from './list.js';

type Format = ReadOptions['format'];

const BYTES_PER_LINE = 40;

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

/** Enough blocks to tell the format: a sample's length, and more than one line. */
function takeStart(blocks: Iterator<string>): string[] {
  const taken: string[] = [];
  for (let length = 0, filled = 0; length < SAMPLE_LENGTH || filled < 2; ) {
    const { done, value } = blocks.next();
    if (done) break;
    taken.push(value);
    length += value.length;
    if (/\S/.test(value)) filled++;
  }
  return taken;
}

/** An item for each line that is not blank. */
function readLines(
  blocks: Iterable<string>,
  toItem: (text: string, line: number) => unknown,
  reserve: Reserve,
): List {
  const items: unknown[] = [];
  let line = 1;
  for (const block of blocks) {
    const lines = splitLines(block);
    reserve(BYTES_PER_LINE * lines.length, SPARE_BYTES_PER_ELEMENT * items.length);
    lines.forEach((text, at) => {
      if (text.trim() !== '') items.push(toItem(text, line + at));
    });
    checkCells(items.length);
    line += lines.length - 1;
  }
  return { items };
}

/** Only JSON, and a text in a fence, is ever held whole. */
export function parseText(chunks: Iterable<string>, known: Format, reading: Reading): List {
  const { reserve } = reading;
  let rest = inBlocks(chunks, reserve);
  let start = joinTexts(takeStart(rest), reserve);
  if (known !== 'lines' && OPENING_FENCE.test(start)) {
    const text = withoutFence(joinTexts(chain([start], rest), reserve), reading);
    rest = inBlocks(inChunks(text), reserve);
    start = joinTexts(takeStart(rest), reserve);
  }
  if (!known && MARKUP.test(start))
    throw invalidFile('It is HTML or XML. Save it as .xlsx or CSV.');
  const format = known ?? guessFormat(start, reading);
  if (format === 'csv') return parseCsv(start, rest, reading);
  const blocks = chain([start], rest);
  if (format === 'lines') return readLines(blocks, (text) => text.trim(), reserve);
  // Either is often saved under the other's name.
  const isOneArray = /^\s*\[\s*[{\r\n]/.test(start);
  if (looksLikeJsonLines(start) || start.trim() === '' || (format === 'jsonl' && !isOneArray))
    return readLines(blocks, (text, line) => parseValue(text, line, reserve), reserve);
  return { items: parseJson(joinTexts(blocks, reserve), reading) };
}
