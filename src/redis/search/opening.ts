// Makes an index on Redis, or checks the one that is there, or changes its options.
import { randomInt } from 'node:crypto';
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

/** The time, and enough chance to tell two processes apart. */
const newGeneration = (): number => Date.now() * 1000 + randomInt(1000);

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
    generation: stored?.generation ?? newGeneration(),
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

const absent = ({ name }: Home): PolytrieError =>
  new PolytrieError('INDEX_MISSING', `There is no index ${describe(name)}.`);

/** Whoever finds a creation or a drop under way helps to finish it, so none waits on a process that died. */
export async function open<T>(
  home: Home,
  options: Options<T>,
  creates: boolean,
): Promise<Opened<T>> {
  for (;;) {
    const stored = await home.read();
    if (stored?.unfinished === 'drop') {
      await finishDrop(home, stored);
      continue;
    }
    if (!stored && !creates) throw absent(home);
    const opened = assemble(home, options, stored);
    if (!stored) {
      await home.swap(undefined, { ...opened.manifest, unfinished: 'creation' });
      continue;
    }
    checkManifest(home.name, stored, opened.manifest);
    if (!stored.unfinished) return opened;
    await opened.partitions.writeAll(SIGN, [stored.generation]);
    await advance(opened, stored, opened.manifest);
  }
}

/**
 * With the same options and analysis, searches and writes go on meanwhile. Otherwise they are
 * refused. With `known`, it only goes ahead if the index still has that manifest's options.
 */
export async function reindex<T>(
  home: Home,
  options: Options<T>,
  known?: Manifest,
): Promise<Opened<T>> {
  const stored = await home.read();
  if (!stored || stored.unfinished === 'drop') throw absent(home);
  if (known) checkManifest(home.name, { ...stored, unfinished: undefined }, known);
  const opened = assemble(home, options, stored);
  const { manifest, partitions, writer } = opened;
  const name = describe(home.name);
  const refuse = (option: string): never => {
    throw new PolytrieError(
      'INVALID_OPTION',
      `The option "${option}" of the index ${name} cannot change. Load the items under another name.`,
    );
  };
  const option = differingOption(stored, manifest);
  if (option === 'id' || option === 'partitions') refuse(option);
  const isChange = stored.unfinished !== undefined || signatureOf(stored) !== signatureOf(manifest);
  // Options that cannot read some item must fail while the index still works.
  if (
    (isChange || typeof options.id === 'function') &&
    !(await writer.rehearse(options.id !== undefined))
  )
    refuse('id');

  const during: Manifest = isChange ? { ...manifest, unfinished: 'reindex' } : manifest;
  const step = async (from: Manifest, to: Manifest): Promise<void> => {
    if (await advance(opened, from, to)) return;
    throw new PolytrieError(
      'CONFLICT',
      `Another process changed the index ${name} during the reindex. Run it again.`,
    );
  };
  await step(stored, during);
  await partitions.writeAll(SIGN, [stored.generation]);
  await step(during, during);
  await writer.rewrite();
  await step(during, manifest);
  return opened;
}

export async function drop(home: Home): Promise<void> {
  let stored = await home.read();
  const generation = stored?.generation;
  while (stored && stored.generation === generation && stored.unfinished !== 'drop') {
    stored = await home.swap(stored, { ...stored, unfinished: 'drop' });
  }
  if (stored?.unfinished === 'drop') await finishDrop(home, stored);
}

async function finishDrop(home: Home, stored: Manifest): Promise<void> {
  await new Partitions(home, stored).writeAll(DROP, [stored.generation]);
  await home.swap(stored, undefined);
}

/** False if another process was first. If that dropped the index, this removes what it has signed since. */
async function advance<T>(
  { home, partitions }: Opened<T>,
  from: Manifest,
  to: Manifest,
): Promise<boolean> {
  const standing = await home.swap(from, to);
  if (standing?.generation !== from.generation || standing.unfinished === 'drop') {
    await partitions.writeAll(DROP, [from.generation]);
  }
  return JSON.stringify(standing) === JSON.stringify(to);
}
