import { check, isString, type Rule, STRINGS } from '../../validate.js';
import type { FieldSchema, Texts } from '../field.js';
import { FIELDS } from '../schema.js';
import { buildSegment, type Segment } from '../store/segment.js';
import { type Column, Table } from '../table.js';
import type { Id } from '../types.js';
import { analysisOf } from './analysis.js';
import { type BlockReader, readBlocks, writeBlocks } from './container.js';
import { readColumn, writeColumn } from './json-column.js';
import type { Settings } from './settings.js';
import { storable } from './storable.js';
import { readTree, writeTree } from './trees.js';

interface Manifest extends Settings {
  /** The result of `analysisOf` for the stored trees, or false if there are none. */
  readonly analysis: number | false;
}

const BYTES: Rule = [
  (value) => /^\[object (Uint8Array|ArrayBuffer)\]$/.test({}.toString.call(value)),
  'a Uint8Array or an ArrayBuffer',
];

const isTexts = (value: unknown): boolean => isString(value) || STRINGS[0](value);

/** The segment must have no removed items. `ids` has one id for each item, or is empty. */
export function writeSnapshot<T>(
  settings: Settings,
  { table, trees }: Segment<T>,
  ids: readonly Id[],
  compact: boolean | undefined,
): Uint8Array<ArrayBuffer> {
  const fields = trees.map(({ field }) => field);
  const manifest: Manifest = { ...settings, analysis: !compact && analysisOf(fields, table) };
  for (let index = 0; index < table.length; index++) storable(table.items.at(index), index);
  return writeBlocks([
    ...writeColumn([manifest]),
    ...writeColumn(table.items, [ids, ...table.texts]),
    ...writeColumn(ids),
    new Float64Array(table.boosts),
    ...table.texts.flatMap((texts) => writeColumn(texts)),
    ...(compact ? [] : trees.flatMap(writeTree)),
  ]);
}

/** A verified snapshot. Its items and ids are decoded on demand. */
interface Snapshot<T> {
  readonly manifest: Manifest;
  /** The id of each item. Empty for an index without ids. */
  readonly ids: Column<Id>;
  /** Builds the segment, and reuses the stored trees if their analysis is still current. */
  readonly toSegment: (fields: readonly FieldSchema[]) => Segment<T>;
}

export function readSnapshot<T>(bytes: Uint8Array | ArrayBuffer): Snapshot<T> {
  check('The snapshot', bytes, BYTES);
  const read = readBlocks(bytes);
  const manifest = readManifest(read);
  // Items refer to later columns. A column that is too short is detected when an item is decoded.
  const columns: Column<unknown>[] = [];
  const items = readColumn<T>(read, undefined, columns);
  const ids = readColumn<Id>(read);
  const boosts = read<Float64Array>();
  const texts = manifest.fields.map(() => readColumn<Texts>(read, isTexts));
  columns.push(manifest.id ? ids : [], ...texts);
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

const isManifest = ({ fields }: Manifest): boolean =>
  FIELDS[0](fields) && fields.every(({ name, locales }) => isString(name) && STRINGS[0](locales));
