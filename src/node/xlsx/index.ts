import { PolytrieError } from '../../errors.js';
import { describe } from '../../validate.js';
import { invalidFile, messageOf } from '../errors.js';
import type { List, Reading } from '../list.js';
import { readTable } from '../table.js';
import { isEmptySheet, readSheet, type Sheet } from './sheet.js';
import { openWorkbook, type SheetEntry, type Workbook } from './workbook.js';

export function parseXlsx(bytes: Uint8Array, reading: Reading): List {
  const notices: string[] = [];
  let sheet: Sheet | undefined;
  try {
    sheet = chooseSheet(openWorkbook(bytes, reading.reserve), reading, notices);
  } catch (cause) {
    if (cause instanceof PolytrieError) throw cause;
    throw invalidFile(
      `It is not a readable .xlsx workbook (${messageOf(cause)}). Save it as .xlsx or CSV.`,
      cause,
    );
  }
  for (const notice of notices) reading.onNotice?.(notice);
  return readTable(sheet?.rows ?? [].values(), reading, sheet?.merges);
}

const label = ({ name, isHidden }: SheetEntry): string =>
  describe(name) + (isHidden ? ' (hidden)' : '');

/** The one that is asked for, or else the first with cells. A hidden one comes after all others. */
function chooseSheet(book: Workbook, reading: Reading, notices: string[]): Sheet | undefined {
  const read = (entry: SheetEntry): Sheet => {
    const sheet = readSheet(book, entry, reading.reserve);
    notices.push(...sheet.faults.notices(entry.name));
    return sheet;
  };
  const names = book.sheets.map(label).join(', ');
  if (reading.sheet !== undefined) {
    const wanted = reading.sheet.toLowerCase();
    const entry = book.sheets.find(({ name }) => name.toLowerCase() === wanted);
    if (entry) return read(entry);
    throw invalidFile(`There is no sheet ${describe(reading.sheet)}. Use one of ${names}.`);
  }
  const entries = book.sheets.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
  for (const [at, entry] of entries.entries()) {
    const sheet = read(entry);
    if (sheet.isEmpty) continue;
    if (entry.isHidden || entries.slice(at + 1).some((other) => !isEmptySheet(book, other)))
      notices.push(`Of the sheets ${names}, only ${label(entry)} is read. Choose with --sheet.`);
    return sheet;
  }
  return undefined;
}
