import { parse } from 'csv-parse/sync';
import { PolytrieError } from '../errors.js';
import { invalidFile, messageOf } from './errors.js';
import { commonest, type Row } from './header.js';
import { splitLines } from './lines.js';
import type { List, ReadOptions } from './list.js';
import { readTable } from './table.js';

const DELIMITERS = ['\t', ',', ';', '|'];
/** The line by which Excel names a file's delimiter. */
const DELIMITER_HINT = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i;
const SAMPLE_LENGTH = 1 << 16;

/** How well a delimiter fits: the usual number of cells in a line, and the share of lines with it. */
interface Fit {
  readonly delimiter: string;
  readonly width: number;
  readonly share: number;
}

export function parseCsv(text: string, options: ReadOptions): List {
  const hint = DELIMITER_HINT.exec(text);
  // The hint's line stays behind, empty, so that line numbers are the file's.
  const body = text.slice(hint?.[0].length ?? 0);
  const delimiter = options.delimiter ?? hint?.[1] ?? guessDelimiter(body);
  return readTable(readRows(tightenQuotes(body, delimiter), delimiter), options);
}

/** Whether a text of no stated format is a table, and not a list of lines such as `Smith, John`. */
export function looksLikeTable(text: string): boolean {
  if (DELIMITER_HINT.test(text)) return true;
  const lines = sampleLines(text);
  const [best] = fitsOf(lines);
  if (!best || best.share <= 0.5 || lines.length < 2) return false;
  // In prose a space follows every comma.
  return (
    best.delimiter === '\t' ||
    lines.some((line) => line.replaceAll(`${best.delimiter} `, '').includes(best.delimiter))
  );
}

/**
 * Takes the spaces off quoted cells, whose quotes would otherwise be text. The parser's own trimming
 * is for all cells, where spaces tell a title from a row, and it refuses `"Weird Al" Yankovic`.
 */
function tightenQuotes(text: string, delimiter: string): string {
  if (delimiter.includes(' ') || !/ "|" /.test(text)) return text;
  const edge = delimiter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const quoted = new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`, 'gm');
  return text.replace(quoted, '$1');
}

function readRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  /** Where the row that is being read starts. */
  let line = 1;
  const openQuote = (cause?: unknown): Error =>
    invalidFile(
      `A quote from line ${line} on is never closed. Close it, or use --format lines.`,
      cause,
    );
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      on_record(cells: string[]) {
        if (cells.some((cell) => cell.trim() !== '')) rows.push({ cells, line });
        const broken = cells.filter((cell) => /[\r\n]/.test(cell));
        // A cell keeps its first quote if it ended at a stray one, and it has then swallowed rows.
        if (
          broken.some(
            (cell) => cell[0] === '"' && !text.includes(`"${cell.replaceAll('"', '""')}"`),
          )
        )
          throw openQuote();
        line += splitLines(broken.join(' ')).length;
        return null;
      },
    });
  } catch (cause) {
    if (cause instanceof PolytrieError) throw cause;
    if ((cause as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED') throw openQuote(cause);
    throw invalidFile(`The CSV is not valid. ${messageOf(cause)}.`, cause);
  }
  return rows;
}

/** The first lines that are not blank, without what stands in quotes. */
function sampleLines(text: string): string[] {
  const start = text.slice(0, SAMPLE_LENGTH).replace(/(?<=^|[\t,;|] ?)"(?:[^"]|"")*"/gm, 'x');
  return splitLines(start).filter((line) => line.trim() !== '');
}

/** The delimiters that most lines have, the best first. */
function fitsOf(lines: readonly string[]): Fit[] {
  return DELIMITERS.map((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length);
    const width = commonest(widths.filter((count) => count > 1));
    return {
      delimiter,
      width,
      share: widths.filter((count) => count === width).length / lines.length,
    };
  })
    .filter(({ width }) => width > 1)
    .sort(
      (a, b) =>
        b.share - a.share ||
        Number(b.delimiter === '\t') - Number(a.delimiter === '\t') ||
        b.width - a.width,
    );
}

function guessDelimiter(text: string): string {
  const lines = sampleLines(text);
  // A title without any delimiter says nothing about them.
  const start = lines.findIndex((line) => DELIMITERS.some((delimiter) => line.includes(delimiter)));
  const fits = fitsOf(lines.slice(Math.max(0, start)));
  const [best, next] = fits;
  if (!best || (start > 0 && best.share * (lines.length - start) < 2)) return ',';
  if (best.delimiter !== '\t' && next?.share === best.share && next.width === best.width) {
    const line =
      splitLines(text.slice(0, SAMPLE_LENGTH)).findIndex((one) => one.includes(best.delimiter)) + 1;
    throw invalidFile(
      `From line ${line} on, "${best.delimiter}" and "${next.delimiter}" fit equally well between the cells. ` +
        'Name the right one with --delimiter.',
    );
  }
  return best.delimiter;
}
