import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`;

/**
 * A cell is a string, a number, `{ code }` for a number shown with six digits, `{ date }`, or
 * `{ xml }` for what follows its place in the tag.
 */
function toCell(cell, place) {
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (cell.xml) return `<c r="${place}" ${cell.xml}</c>`;
  const style = cell.code ? 1 : cell.date ? 2 : 0;
  return `<c r="${place}" s="${style}"><v>${cell.code ?? cell.date ?? cell}</v></c>`;
}

const toRow = (cells, at) =>
  `<row r="${at + 1}">${cells.map((cell, column) => toCell(cell, `${'ABCDEF'[column]}${at + 1}`)).join('')}</row>`;

/** An .xlsx file, from rows by the name of their sheet. */
export function workbook(sheets) {
  const each = (write) => Object.keys(sheets).map(write).join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each(
      (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (_, at) =>
        `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
    )}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': STYLES,
  };
  Object.values(sheets).forEach((rows, at) => {
    files[`xl/worksheets/sheet${at}.xml`] =
      `<worksheet><sheetData>${rows.map(toRow).join('')}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

/** The workbook with each of its parts edited as text. */
export const edited = (bytes, edit) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([name, xml]) => [
        name,
        strToU8(edit(strFromU8(xml), name)),
      ]),
    ),
  );
