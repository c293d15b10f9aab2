import { type Info, parse } from 'csv-parse/sync';
import { invalidFile, messageOf } from './decode.js';

const DELIMITERS = [',', ';', '\t'];
/** The line by which Excel names a file's delimiter. */
const DELIMITER_HINT = /^sep=(.)(?=[\r\n])/i;

/** Rows under a header. Cells stay text, so `000858` keeps its zeros. */
export function parseCsv(text: string): { items: Record<string, string>[]; columns: string[] } {
  const hint = DELIMITER_HINT.exec(text);
  // The hint's line stays behind, empty, so that line numbers are the file's.
  const body = text.slice(hint?.[0].length ?? 0);
  const [header, ...rows] = readRows(body, hint?.[1] ?? guessDelimiter(body));
  if (!header) return { items: [], columns: [] };
  const columns = nameColumns(header.record);
  const items = rows.map(({ record, info }) => {
    if (record.slice(columns.length).some((cell) => cell.trim() !== '')) {
      throw invalidFile(
        `Line ${info.lines} has ${record.length} cells, but the header on line ` +
          `${header.info.lines} has ${columns.length}. Start the file with its header, and put ` +
          'quotes around cells that hold the delimiter.',
      );
    }
    return Object.fromEntries(columns.map((column, at) => [column, record[at]?.trim() ?? '']));
  });
  return { items, columns };
}

function readRows(text: string, delimiter: string): { record: string[]; info: Info }[] {
  try {
    const rows: unknown = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      info: true,
      // Trimming on the right would refuse a cell such as `"Weird Al" Yankovic`.
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    });
    return rows as { record: string[]; info: Info }[];
  } catch (cause) {
    throw invalidFile(`The CSV is not valid. ${messageOf(cause)}.`, cause);
  }
}

/** The delimiter that the header has most of, outside quotes. */
function guessDelimiter(text: string): string {
  const header = /[^\r\n]+/.exec(text.trimStart())?.[0].replace(/"[^"]*"/g, '') ?? '';
  const count = (delimiter: string): number => header.split(delimiter).length;
  return DELIMITERS.reduce((best, delimiter) =>
    count(delimiter) > count(best) ? delimiter : best,
  );
}

/** Gives a column without a name, or with another's, a name of its own, so that no cell is lost. */
function nameColumns(header: readonly string[]): string[] {
  const names = new Set<string>();
  header.forEach((cell, at) => {
    const base = cell.trim() || `column ${at + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base} ${copy}`;
    names.add(name);
  });
  return [...names];
}
