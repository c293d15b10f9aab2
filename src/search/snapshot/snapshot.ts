import { check, isRecord, isString, type Rule, STRINGS } from '../../validate.js';
import type { FieldSchema, Texts } from '../field.js';
import { FIELDS } from '../schema.js';
import { buildSegment, type Segment } from '../store/segment.js';
import { type Column, Table } from '../table.js';
import type { Id } from '../types.js';
import { analysisOf } from './analysis.js';
import { type BlockReader, checkContents, readBlocks, writeBlocks } from './container.js';
import { readColumn, writeColumn } from './json-column.js';
import type { Settings } from './settings.js';
import { storable } from './storable.js';
import { readTree, writeTree } from './trees.js';

interface Manifest extends Settings {
  readonly analysis: string;
}

const BYTES: Rule = [
  (value) => /^\[object (Uint8Array|ArrayBuffer)\]$/.test({}.toString.call(value)),
  'a Uint8Array or an ArrayBuffer',
];

const isTexts = (value: unknown): boolean => isString(value) || STRINGS[0](value);

/** `segment` has no removed items, and `ids` is by item or empty. */
export function writeSnapshot<T>(
  settings: Settings,
  { table, trees }: Segment<T>,
  ids: readonly Id[],
): Uint8Array<ArrayBuffer> {
  const fields = trees.map(({ field }) => field);
  const manifest: Manifest = { ...settings, analysis: analysisOf(fields, table) };
  return writeBlocks([
    ...writeColumn(1, () => manifest),
    ...writeColumn(table.length, (index) => storable(table.items.at(index), index)),
    ...writeColumn(ids.length, (index) => ids[index]),
    Float64Array.from(table.boosts),
    ...table.texts.flatMap((texts) => writeColumn(table.length, (index) => texts.at(index))),
    ...trees.flatMap(writeTree),
  ]);
}

/** A verified snapshot. Its items and ids are decoded on demand. */
interface Snapshot<T> {
  readonly manifest: Manifest;
  /** By item; empty for an index without ids. */
  readonly ids: Column<Id>;
  /** The items with their stored trees, or with new ones if the analysis is not what it was. */
  readonly toSegment: (fields: readonly FieldSchema[]) => Segment<T>;
}

export function readSnapshot<T>(bytes: Uint8Array | ArrayBuffer): Snapshot<T> {
  check('The snapshot', bytes, BYTES);
  const read = readBlocks(bytes);
  const manifest = readManifest(read);
  const items = readColumn<T>(read);
  const ids = readColumn<Id>(read);
  const boosts = read(Float64Array);
  const texts = manifest.fields.map(() => readColumn<Texts>(read, isTexts));
  const columns = [...texts, manifest.id ? ids : items, boosts.length > 0 ? boosts : items];
  checkContents(columns.every(({ length }) => length === items.length));
  const table = new Table(items, texts, boosts);
  return {
    manifest,
    ids,
    toSegment: (fields) =>
      analysisOf(fields, table) === manifest.analysis
        ? buildSegment(fields, table, (_, own) => readTree(read, own))
        : buildSegment(fields, table),
  };
}

export function readManifest(read: BlockReader): Manifest {
  return readColumn(read, isManifest).at(0) as Manifest;
}

const isManifest = (value: unknown): boolean =>
  isRecord(value) && FIELDS[0](value.fields) && (value.fields as unknown[]).every(isField);

const isField = (field: unknown): boolean =>
  isRecord(field) && isString(field.name) && STRINGS[0](field.locales);
