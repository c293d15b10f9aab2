// Makes an index on Redis, or checks the one that is there, or changes its options.
import { PolytrieError } from '../../errors.js';
import { Schema } from '../../search/schema.js';
import { localesOf, type Settings, toOptions, toSettings } from '../../search/snapshot/settings.js';
import type { SearchIndexOptions } from '../../search/types.js';
import { describe } from '../../validate.js';
import { DEFAULT_PARTITIONS } from '../partitions.js';
import { type Home, Partitions } from './keyspace.js';
import {
  analysisOf,
  checkManifest,
  differingOption,
  LAYOUT,
  type Manifest,
  signatureOf,
} from './manifest.js';
import { RowCodec } from './rows.js';
import { DROP, SIGN } from './scripts.js';
import { Writer } from './writer.js';

export interface Options<T> extends SearchIndexOptions<T> {
  partitions?: number | undefined;
}

/** An index as one process knows it. */
export interface Opened<T> {
  readonly home: Home;
  readonly manifest: Manifest;
  readonly partitions: Partitions;
  readonly codec: RowCodec<T>;
  readonly writer: Writer<T>;
}

function assemble<T>(home: Home, given: Options<T>, stored: Manifest | undefined): Opened<T> {
  const {
    partitions: count = stored?.partitions ?? DEFAULT_PARTITIONS,
    onProgress,
    ...own
  } = given;
  const options = stored && !own.fields ? inherit(stored.settings, own) : own;
  const schema = new Schema<T>(options);
  const settings = toSettings(options);
  const manifest = {
    layout: LAYOUT,
    partitions: count,
    settings,
    analysis: analysisOf(schema.fields),
  };
  const partitions = new Partitions(home, manifest);
  const codec = new RowCodec(schema, settings);
  return {
    home,
    manifest,
    partitions,
    codec,
    writer: new Writer(home, partitions, codec, onProgress),
  };
}

/** Without `fields`, what is not given is as it was stored. Only the locales must come again. */
function inherit<T>(settings: Settings, given: SearchIndexOptions<T>): SearchIndexOptions<T> {
  const { locale, id, boost } = given;
  const codes = [locale ?? []].flat().map(({ code }) => code);
  const isSame = String(codes.toSorted()) === String(localesOf(settings).toSorted());
  const fields = isSame
    ? settings.fields
    : settings.fields.map((field) => ({ ...field, locales: codes }));
  const stored = toOptions<T>({ ...settings, fields }, { locale });
  return { ...stored, id: id ?? stored.id, boost: boost ?? stored.boost };
}

export async function open<T>(home: Home, options: Options<T>): Promise<Opened<T>> {
  let stored = await home.read();
  stored ??= await home.swap(undefined, {
    ...assemble(home, options, undefined).manifest,
    unfinished: 'creation',
  });
  const opened = assemble(home, options, stored);
  checkManifest(home.name, stored as Manifest, opened.manifest);
  if (stored?.unfinished) {
    await opened.partitions.writeAll(SIGN, [0]);
    await home.swap(stored, opened.manifest);
  }
  return opened;
}

/** With the same options and analysis, searches and writes go on meanwhile. Otherwise they are refused. */
export async function reindex<T>(home: Home, options: Options<T>): Promise<Opened<T>> {
  const stored = await home.read();
  const name = describe(home.name);
  if (!stored)
    throw new PolytrieError('INDEX_MISSING', `There is no index ${name}. Use open to make it.`);
  const opened = assemble(home, options, stored);
  const { manifest, partitions, writer } = opened;
  const option = differingOption(stored, manifest);
  if (option === 'id' || option === 'partitions') {
    throw new PolytrieError(
      'INVALID_OPTION',
      `The option "${option}" of the index ${name} cannot change. Load the items under another name.`,
    );
  }
  const isChange = stored.unfinished !== undefined || signatureOf(stored) !== signatureOf(manifest);
  const during: Manifest = isChange ? { ...manifest, unfinished: 'reindex' } : manifest;
  // Options that cannot read some item must fail while the index still works.
  if (isChange) await writer.rehearse();
  await replace(home, stored, during);
  await partitions.writeAll(SIGN, [1]);
  await writer.rewrite();
  await replace(home, during, manifest);
  return opened;
}

/** The manifest goes last, so that a drop which was cut short can be run again. */
export async function drop(home: Home): Promise<void> {
  const stored = await home.read();
  if (!stored) return;
  await new Partitions(home, stored).writeAll(DROP);
  await home.swap(stored, undefined);
}

async function replace(home: Home, from: Manifest, to: Manifest): Promise<void> {
  if (JSON.stringify(await home.swap(from, to)) === JSON.stringify(to)) return;
  throw new PolytrieError(
    'CONFLICT',
    `Another process changed the index ${describe(home.name)} during the reindex. Run it again.`,
  );
}
