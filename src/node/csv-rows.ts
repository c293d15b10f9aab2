// The parser gets a block of lines at a time, so that neither a file's text nor its rows are held whole.
import { type Options, parse } from 'csv-parse/sync';
import { invalidFile, messageOf } from './errors.js';
import { isFilled, type Row } from './header.js';
import { countLineEnds, dropLines } from './lines.js';
import type { Reserve } from './list.js';

/** The copies that are made of a text on its way to cells. */
const BYTES_PER_CHARACTER = 16;
/** A row that outgrows both this and the memory has lost a quote. */
const MAX_LIKELY_ROW = 1 << 20;

const openQuote = (line: number): Error =>
  invalidFile(`A quote from line ${line} on is never closed. Close it, or use --format lines.`);

export function* readRows(
  blocks: Iterable<string>,
  delimiter: string,
  reserve: Reserve,
): Generator<Row> {
  /** Where the next row starts, and the text from there on. */
  let line = 1;
  let text = '';
  /** The length of a row that was still inside quotes at the end of the last parse. */
  let unfinished = 0;

  function* takeRows(isLast: boolean): Generator<Row> {
    const firstLine = line;
    const { tight, isWhole } = tightenQuotes(text, delimiter, isLast);
    const { records, endsInQuotes } = parseRecords(tight, delimiter);
    for (const cells of records) {
      if (cells.some(isFilled)) yield { cells, line };
      const broken = cells.filter((cell) => /[\r\n]/.test(cell));
      // A cell keeps its first quote if it ended at a stray one, and it has then swallowed rows.
      if (broken.some((cell) => cell[0] === '"' && !tight.includes(quoted(cell))))
        throw openQuote(line);
      line += 1 + (broken.length > 0 ? countLineEnds(broken.join(' ')) : 0);
    }
    text = endsInQuotes || !isWhole ? dropLines(text, line - firstLine) : '';
    unfinished = text.length;
  }

  for (const block of blocks) {
    text += block;
    try {
      reserve(block.length, BYTES_PER_CHARACTER * text.length);
    } catch (error) {
      throw unfinished > MAX_LIKELY_ROW ? openQuote(line) : error;
    }
    // Waiting for twice the text keeps a very long cell from being parsed again at every block.
    if (text.length >= 2 * unfinished) yield* takeRows(false);
  }
  yield* takeRows(true);
  if (unfinished > 0) throw openQuote(line);
}

const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/** The records that are whole. */
function parseRecords(
  text: string,
  delimiter: string,
): { records: string[][]; endsInQuotes: boolean } {
  const options: Options = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
  try {
    return { records: parse(text, options), endsInQuotes: false };
  } catch (cause) {
    const { code, records: to } = cause as { code?: string; records: number };
    if (code !== 'CSV_QUOTE_NOT_CLOSED')
      throw invalidFile(`The CSV is not valid. ${messageOf(cause)}.`, cause);
    return { records: to > 0 ? parse(text, { ...options, to }) : [], endsInQuotes: true };
  }
}

/**
 * Takes the spaces off quoted cells, whose quotes would otherwise be text. The parser's own trimming
 * is for all cells, where spaces tell a title from a row, and it refuses `"Weird Al" Yankovic`.
 * Lines from a quote that the next block may close are left out.
 */
function tightenQuotes(
  text: string,
  delimiter: string,
  isLast: boolean,
): { tight: string; isWhole: boolean } {
  if (delimiter.includes(' ') || !/ "|" /.test(text)) return { tight: text, isWhole: true };
  const edge = delimiter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const end = `" *(?=${edge}|$)${isLast ? '' : '|(?![^])'}`;
  const cell = new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*)(${end})`, 'gm');
  let isWhole = true;
  const tight = text.replace(cell, (_, start, closing) => {
    isWhole = closing !== '';
    return isWhole ? `${start}"` : '';
  });
  const cut = isWhole
    ? tight.length
    : Math.max(tight.lastIndexOf('\n'), tight.lastIndexOf('\r')) + 1;
  return { tight: tight.slice(0, cut), isWhole };
}
