import { readRows } from './csv-rows.js';
import { invalidFile } from './errors.js';
import { commonest } from './header.js';
import { chain, splitLines } from './lines.js';
import type { List, Reading } from './list.js';
import { readTable } from './table.js';

const DELIMITERS = ['\t', ',', ';', '|'];
/** The line by which Excel names a file's delimiter. */
const DELIMITER_HINT = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i;
export const SAMPLE_LENGTH = 1 << 16;

/** How well a delimiter fits: the usual number of cells in a line, and the share of lines with it. */
interface Fit {
  readonly delimiter: string;
  readonly width: number;
  readonly share: number;
}

/** `start` is the first of the text's blocks, and is long enough to tell the delimiter. */
export function parseCsv(start: string, rest: Iterable<string>, reading: Reading): List {
  const hint = DELIMITER_HINT.exec(start);
  // The hint's line stays behind, empty, so that line numbers are the file's.
  const body = start.slice(hint?.[0].length ?? 0);
  const delimiter = reading.delimiter ?? hint?.[1] ?? guessDelimiter(body);
  return readTable(readRows(chain([body], rest), delimiter, reading.reserve), reading);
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
