// What the sheets of a workbook share.
import { posix } from 'node:path';
import { type Reserve, SPARE_BYTES_PER_ELEMENT } from '../list.js';
import { Archive, type Attributes } from './archive.js';
import { type Format, formatOf } from './formats.js';

export interface SheetEntry {
  readonly name: string;
  /** A sheet that is one chart has none. */
  readonly path: string | undefined;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly SheetEntry[];
  readonly sharedTexts: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly Format[];
  /** Whether its days count from 1904, and not from 1900. */
  readonly is1904: boolean;
  /** Whether the program that wrote it leaves the formulas to the one that opens it. */
  readonly isUncalculated: boolean;
}

interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export function openWorkbook(bytes: Uint8Array, reserve: Reserve): Workbook {
  const archive = new Archive(bytes, reserve);
  const path = pathOf(readRelations(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const relations = readRelations(archive, path);
  const sheetPaths = new Map(
    relations.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const sheets: SheetEntry[] = [];
  let is1904 = false;
  let isUncalculated = false;
  archive.visit(path, {
    open(tag, attributes) {
      if (tag === 'workbookPr') is1904 ||= isTrue(attributes.date1904);
      if (tag === 'calcPr') isUncalculated = isTrue(attributes.fullCalcOnLoad);
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const path = sheetPaths.get(relationOf(attributes));
      sheets.push({ name: cellText(name), path, isHidden: state !== 'visible' });
    },
  });
  if (!sheets.some((sheet) => sheet.path)) throw new Error('it has no sheet of cells');
  const partOf = (type: string): string => pathOf(relations, type) ?? `xl/${type}.xml`;
  return {
    archive,
    sheets,
    sharedTexts: readSharedTexts(archive, partOf('sharedStrings'), reserve),
    formats: readFormats(archive, partOf('styles')),
    is1904,
    isUncalculated,
  };
}

const pathOf = (relations: readonly Relation[], wanted: string): string | undefined =>
  relations.find(({ type }) => type === wanted)?.path;

const relationOf = (attributes: Attributes): string | undefined =>
  Object.entries(attributes).find(([name]) => /(?:^|:)id$/.test(name))?.[1];

/** The parts that a part refers to. */
function readRelations(archive: Archive, part: string): Relation[] {
  const { dir, base } = posix.parse(part);
  const relations: Relation[] = [];
  archive.visit(posix.join(dir, '_rels', `${base}.rels`), {
    open(tag, { Id, Type = '', Target = '' }) {
      if (tag !== 'Relationship') return;
      relations.push({ id: Id, type: posix.basename(Type), path: posix.resolve('/', dir, Target) });
    },
  });
  return relations;
}

/** Whether a piece of text belongs to its cell. Japanese cells also carry their reading. */
export const isShownText = (tag: string | undefined, parent: string | undefined): boolean =>
  tag === 't' && parent !== 'rPh';

/** A text as the XML has it, without its escapes. */
export function cellText(raw: string): string {
  // A copy, since a slice would keep all the XML around it in memory.
  return Buffer.from(raw)
    .toString()
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function readSharedTexts(archive: Archive, path: string, reserve: Reserve): string[] {
  const texts: string[] = [];
  let raw = '';
  archive.visit(path, {
    text(text, tag, parent) {
      if (isShownText(tag, parent)) raw += text;
    },
    close(tag) {
      if (tag !== 'si') return;
      reserve(2 * raw.length, SPARE_BYTES_PER_ELEMENT * texts.length);
      texts.push(cellText(raw));
      raw = '';
    },
  });
  return texts;
}

function readFormats(archive: Archive, path: string): Format[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  archive.visit(path, {
    open(tag, { numFmtId, formatCode }, parent) {
      // Formats elsewhere are for conditions, and may use the same numbers.
      if (tag === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (tag === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}
