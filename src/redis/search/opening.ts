// Makes an index on Redis, or checks the one that is there, or changes its options.

import { randomInt } from 'node:crypto';
import { PolytrieError } from '../../errors.js';
import { resolve } from '../../remote/options.js';
import type { RankingMode, SearchIndexOptions } from '../../search/types.js';
import { describe } from '../../validate.js';
import { isDenied, isRefusal } from '../connection.js';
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
import { migrate, waitForWriter } from './migration.js';
import { Rebuilder } from './rebuild.js';
import { FIND_GENERATION } from './rebuild-scripts.js';
import { REVISION } from './revision.js';
import { RowCodec } from './rows.js';
import { SIGN } from './scripts.js';
import { advance, finishDrop, sign } from './transitions.js';
import { isUpgrade } from './upgrade.js';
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
  /** This process's own, which need not be the stored one. */
  readonly ranking: RankingMode;
}

/** What `open` may do to an index. */
export interface Permissions {
  readonly create: boolean;
  readonly migrate: boolean;
}

/** A migration that a failover or another process has set back is taken up again this often. */
const MAX_SETBACKS = 5;

/** The time, and enough chance to tell two processes apart. */
const newGeneration = (): number => Date.now() * 1000 + randomInt(1000);

function assemble<T>(
  home: Home,
  given: Options<T>,
  stored: Manifest | undefined,
  replaces: boolean,
): Opened<T> {
  const {
    partitions: count = stored?.partitions ?? DEFAULT_PARTITIONS,
    onProgress,
    ...own
  } = given;
  const { schema, settings, prints, ranking } = resolve(own, stored?.settings, replaces);
  const manifest = {
    layout: LAYOUT,
    generation: stored?.generation ?? newGeneration(),
    partitions: count,
    settings,
    analysis: analysisOf(schema.fields),
    revision: REVISION,
    prints,
  };
  const partitions = new Partitions(home, manifest);
  const codec = new RowCodec(schema, settings);
  return {
    home,
    manifest,
    partitions,
    codec,
    writer: new Writer(home, partitions, codec, onProgress),
    ranking,
  };
}

/** False if the ids come from a function that this process was not given. */
export const knowsIds = <T>({ settings }: Manifest, { id }: Options<T>): boolean =>
  settings.id !== true || id !== undefined;

const absent = ({ name }: Home): PolytrieError =>
  new PolytrieError('INDEX_MISSING', `There is no index ${describe(name)}.`);

/** Whoever finds work under way helps to finish it, so none waits on a process that died. */
export async function open<T>(
  home: Home,
  options: Options<T>,
  permissions: Permissions,
): Promise<Opened<T>> {
  for (let setbacks = 0; ; ) {
    const stored = await home.read();
    try {
      const opened = await openOrPrepare(home, stored, options, permissions);
      if (opened) return opened;
    } catch (error) {
      if (isDenied(error)) {
        if (!(await waitForWriter(home, stored))) throw needsWriter(home, stored, error as Error);
      } else if (!isRefusal(error) || ++setbacks > MAX_SETBACKS) throw error;
    }
  }
}

/** Gives the index if it is ready, and else takes it a step further. */
async function openOrPrepare<T>(
  home: Home,
  stored: Manifest | undefined,
  options: Options<T>,
  permissions: Permissions,
): Promise<Opened<T> | undefined> {
  if (stored?.unfinished === 'drop') {
    await finishDrop(home, stored);
    return undefined;
  }
  if (!stored && !permissions.create) throw absent(home);
  const opened = assemble(home, options, stored, !stored);
  const { manifest, partitions, codec } = opened;
  if (!stored) {
    await home.swap(undefined, { ...manifest, unfinished: 'creation' });
    return undefined;
  }
  const migrates = permissions.migrate && isUpgrade(stored, manifest, codec.schema.fields);
  checkManifest(home.name, stored, manifest, migrates);
  if (migrates) await migrate(home, stored, manifest, codec, options.onProgress);
  else if (stored.unfinished) {
    await partitions.writeAll(SIGN, [stored.generation, 0]);
    await advance(home, stored, manifest);
  } else return opened;
  return undefined;
}

function needsWriter({ name }: Home, stored: Manifest | undefined, cause: Error): PolytrieError {
  const isAbsent = !stored || stored.unfinished === 'drop';
  const state = isAbsent
    ? 'is not there'
    : stored.unfinished === 'creation'
      ? 'is only half made'
      : 'must be migrated to this release of polytrie';
  return new PolytrieError(
    isAbsent ? 'INDEX_MISSING' : 'INDEX_MISMATCH',
    `The index ${describe(name)} ${state}, and this user may not write. Open it once as one who may. ${cause.message}`,
    { cause },
  );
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
  const stored = (await home.read()) ?? (known && (await restore(home, known)));
  if (!stored || stored.unfinished === 'drop') throw absent(home);
  if (known) checkManifest(home.name, { ...stored, unfinished: undefined }, known);
  const opened = assemble(home, options, stored, !known);
  const { manifest, partitions, codec } = opened;
  const rebuilder = new Rebuilder(partitions, codec, knowsIds(manifest, options));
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
    !(await rebuilder.rehearse(options.id !== undefined))
  )
    refuse('id');

  const during: Manifest = isChange ? { ...manifest, unfinished: 'reindex' } : manifest;
  if ((await advance(home, stored, during)) && (await sign(home, during, SIGN))) {
    await rebuilder.run(options.onProgress);
    if (await advance(home, during, manifest)) return opened;
  }
  throw new PolytrieError(
    'CONFLICT',
    `Another process changed the index ${name} during the reindex. Run it again.`,
  );
}

/** Puts back a manifest that Redis has lost. A drop would have removed the partitions first. */
async function restore(home: Home, known: Manifest): Promise<Manifest | undefined> {
  const partitions = new Partitions(home, known);
  const generations = await Promise.all(
    partitions.all.map((one) => partitions.read(one, FIND_GENERATION)),
  );
  return generations.includes(`${known.generation}`) ? home.swap(undefined, known) : undefined;
}
