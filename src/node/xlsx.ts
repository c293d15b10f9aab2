import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe } from '../validate.js';
import { invalidFile, messageOf } from './errors.js';
import type { Row } from './header.js';
import type { List, ReadOptions } from './list.js';
import { readTable } from './table.js';

const STYLES = 'xl/styles.xml';
/** What a spreadsheet shows of a number. The digits after them are an artefact of binary. */
const SHOWN_DIGITS = 15;

export async function parseXlsx(bytes: Uint8Array, options: ReadOptions): Promise<List> {
  const sheets = (await readSheets(bytes)).map(({ sheet, data }) => ({
    name: sheet,
    rows: toRows(data),
  }));
  const names = sheets.map(({ name }) => describe(name)).join(', ');
  if (options.sheet !== undefined) {
    const wanted = options.sheet.toLowerCase();
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted);
    if (!sheet)
      throw invalidFile(`There is no sheet ${describe(options.sheet)}. Use one of ${names}.`);
    return readTable(sheet.rows, options);
  }
  const [first, other] = sheets.filter(({ rows }) => rows.length > 0);
  if (other)
    options.onNotice?.(
      `Of the sheets ${names}, only ${describe(first.name)} is read. Choose with --sheet.`,
    );
  return readTable(first?.rows ?? [], options);
}

async function readSheets(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const parseNumber = (text: string): string =>
      /[.e]/i.test(text) ? `${Number(Number(text).toPrecision(SHOWN_DIGITS))}` : text;
    return await readWorkbook(Buffer.from(withLeadingZeros(bytes)), { parseNumber });
  } catch (cause) {
    throw invalidFile(
      `It is not a readable .xlsx workbook (${messageOf(cause)}). Save it as .xlsx or CSV.`,
      cause,
    );
  }
}

/** To the second, which a sheet stores as an inexact share of a day. A time alone is on its day zero. */
const dateText = (date: Date): string =>
  new Date(Math.round(+date / 1000) * 1000)
    .toISOString()
    .replace(/^1899-12-3\dT|(?:T00:00:00)?\.000Z$/g, '');

function toRows(data: readonly unknown[][]): Row[] {
  const toText = (cell: unknown): string =>
    cell instanceof Date ? dateText(cell) : `${cell ?? ''}`;
  const rows = data
    .map((cells, at) => ({ cells: cells.map(toText), line: at + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  // A table need not start in column A.
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  return rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line }));
}

/**
 * A code such as 000858 is often the number 858 in the format `000000`. The reader ignores formats,
 * so the zeros are written into those cells first.
 */
function withLeadingZeros(bytes: Uint8Array): Uint8Array {
  const styles = unzipSync(bytes, { filter: ({ name }) => name === STYLES })[STYLES];
  const widths = styles ? zeroWidthsByStyle(strFromU8(styles)) : [];
  if (!widths.some(Boolean)) return bytes;
  const files = unzipSync(bytes);
  for (const name of Object.keys(files).filter((path) =>
    /^xl\/worksheets\/[^/]+\.xml$/.test(path),
  )) {
    const padded = strFromU8(files[name]).replace(
      /(<c [^<>]*>(?:<f[^<>]*>(?:[^<]*<\/f>)?)?)<v>(\d+)<\/v>/g,
      (cell, tag, digits) => {
        const isNumber = (attribute(tag, 't') ?? 'n') === 'n';
        return isNumber
          ? `${tag}<v>${digits.padStart(widths[Number(attribute(tag, 's'))] ?? 0, '0')}</v>`
          : cell;
      },
    );
    files[name] = strToU8(padded);
  }
  return zipSync(files, { level: 0 });
}

function zeroWidthsByStyle(styles: string): number[] {
  const formats = new Map(
    (styles.match(/<numFmt [^<>]*>/g) ?? []).map((tag) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const cellStyles = styles.slice(styles.indexOf('<cellXfs')).match(/<xf\b[^<>]*>/g) ?? [];
  return cellStyles.map(
    (tag) => /^0+(?=$|;)/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
}

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
