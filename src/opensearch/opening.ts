// Makes an index on OpenSearch, or checks the one that is there, or has another take its place.
import { PolytrieError } from '../errors.js';
import { digest } from '../remote/locale-prints.js';
import { resolve } from '../remote/options.js';
import { itemOf, JsonRows } from '../remote/rows.js';
import { defineField, idOf } from '../search/schema.js';
import { localesOf, type Settings, toOptions } from '../search/snapshot/settings.js';
import type { RankingMode, SearchIndexOptions } from '../search/types.js';
import { describe, isFunction } from '../validate.js';
import { definitionOf, type Format, keyOf } from './documents.js';
import { Refusal } from './failures.js';
import { type Copy, type Home, replicationOf } from './home.js';
import {
  isOtherRelease,
  LAYOUT,
  type Manifest,
  mismatchOf,
  newToken,
  signatureOf,
} from './manifest.js';
import { replace } from './migration.js';
import { REVISION } from './revision.js';

export interface Options<T> extends SearchIndexOptions<T> {
  filterable?: readonly string[] | undefined;
  shards?: number | undefined;
  replicas?: number | undefined;
}

/** An index as one process knows it. */
export interface Opened<T> extends Format<T> {
  readonly manifest: Manifest;
  /** This process's own, which need not be the stored one. */
  readonly ranking: RankingMode;
  /** Set if this process may search the index, and not write to it. */
  readonly refusal?: PolytrieError | undefined;
}

/** What `open` may do to an index. */
export interface Permissions {
  readonly create: boolean;
  readonly migrate: boolean;
}

const FORBIDDEN = 403;

/** The index that these options would make, in the place of the `stored` one if there is one. */
function assemble<T>(
  given: Options<T>,
  stored: Manifest | undefined,
  replaces: boolean,
): Opened<T> {
  const { filterable: paths, shards, replicas: _replicas, onProgress: _report, ...own } = given;
  const { schema, settings, prints, ranking } = resolve(own, stored?.settings, replaces);
  const filterable = paths ? [...new Set(paths)].sort() : (stored?.filterable ?? []);
  const codec = new JsonRows(schema, settings);
  const manifest: Manifest = {
    layout: LAYOUT,
    revision: REVISION,
    settings,
    filterable,
    shards: shards ?? stored?.shards ?? 1,
    prints,
    definition: digest(definitionOf({ codec, filterable })),
    token: newToken(),
    replaces: stored?.token,
    epoch: stored?.epoch ?? newToken(),
  };
  return { manifest, codec, filterable, ranking };
}

export async function open<T>(
  home: Home,
  options: Options<T>,
  { create, migrate }: Permissions,
): Promise<Opened<T>> {
  for (;;) {
    const copy = await home.read();
    if (!copy && !create) throw home.missing();
    const wanted = assemble(options, copy?.manifest, !copy);
    const { manifest, codec } = wanted;
    if (copy) {
      const mismatch = mismatchOf(home.name, copy.manifest, manifest);
      if (!mismatch) {
        // The process that made this copy may have died before it deleted the one before.
        if (migrate && copy.manifest.replaces) await Promise.allSettled([home.sweep()]);
        return { ...wanted, manifest: copy.manifest };
      }
      const isBehind = copy.manifest.revision < REVISION && isOtherRelease(copy.manifest, manifest);
      if (!migrate || !isBehind) throw mismatch;
    }
    const work = copy
      ? replace(home, copy, wanted, {
          isShared: true,
          rowOf: (json, order) => codec.parse(json, order),
          onProgress: options.onProgress,
        })
      : home.create(manifest, wanted, replicationOf(options.replicas));
    await work.catch((cause) => {
      if (!(cause instanceof Refusal && cause.status === FORBIDDEN)) throw cause;
      const state = copy ? 'must be migrated to this release of polytrie' : 'is not there';
      throw new PolytrieError(
        copy ? 'INDEX_MISMATCH' : 'INDEX_MISSING',
        `The index ${describe(home.name)} ${state}, and this user may not write. Open it once as one who may. ${cause.message}`,
      );
    });
  }
}

/** The stored options, with the functions and locales of the `given` ones, if those are enough. */
function adopt<T>(settings: Settings, given: Options<T>): Options<T> {
  const own = (given.fields ?? []).map(defineField<T>);
  const known = [given, ...own].flatMap(({ locale }) => locale ?? []);
  const pick = (codes: readonly string[], first: typeof given.locale = []): typeof known =>
    codes.flatMap((code) => [first, known].flat().find((one) => one.code === code) ?? []);
  if (pick(localesOf(settings)).length < localesOf(settings).length) return given;
  const fields = settings.fields.map(({ name, get, locales }) => {
    const field = own.find((one) => one.name === name);
    return { name, get: get ? field?.get : undefined, locale: pick(locales, field?.locale) };
  });
  const keeps = (option: 'id' | 'boost'): boolean =>
    settings[option] === true && isFunction(given[option]);
  return toOptions(settings, {
    fields,
    id: keeps('id') ? given.id : undefined,
    boost: keeps('boost') ? given.boost : undefined,
    ranking: given.ranking,
    synonyms: given.synonyms,
  } as SearchIndexOptions<T>);
}

/** How a process that was opened with `options` goes on with the index that has taken over. */
export function follow<T>(home: Home, options: Options<T>, stored: Manifest): Opened<T> {
  const wanted = assemble(adopt(stored.settings, options), stored, false);
  const refusal = mismatchOf(home.name, stored, wanted.manifest);
  const maySearch =
    isOtherRelease(stored, wanted.manifest) && stored.definition === wanted.manifest.definition;
  if (refusal && !maySearch) throw refusal;
  return { ...wanted, manifest: stored, refusal };
}

/** With `keepsOptions`, it only goes ahead if the index has these options already. */
export async function reindex<T>(
  home: Home,
  options: Options<T>,
  keepsOptions = false,
): Promise<Opened<T>> {
  const copy = await home.require();
  const wanted = assemble(options, copy.manifest, !keepsOptions);
  const { manifest, codec } = wanted;
  const mismatch = keepsOptions && mismatchOf(home.name, copy.manifest, manifest);
  if (mismatch) throw mismatch;
  const name = describe(home.name);
  const otherIds = new PolytrieError(
    'INVALID_OPTION',
    `The option "id" of the index ${name} cannot change. Load the items under another name.`,
  );
  if (manifest.settings.id !== copy.manifest.settings.id) throw otherIds;
  const { replicas, id, onProgress } = options;
  const replication = replicas === undefined ? copy.replication : replicationOf(replicas);
  await replace(home, { ...copy, replication }, wanted, {
    // Nothing tells whether another process has the same functions.
    isShared: !codec.hasFunctions && !isFunction(id),
    rowOf: (json, order, key) => {
      const item = itemOf<T>(json);
      if (isFunction(id) && keyOf(idOf(codec.schema, item)) !== key) throw otherIds;
      return codec.schema.rowOf(item, order);
    },
    onProgress,
  });
  const now = (await home.require()).manifest;
  if (signatureOf(now) === signatureOf(manifest)) return { ...wanted, manifest: now };
  throw new PolytrieError(
    'CONFLICT',
    `Another process changed the index ${name} during the reindex. Run it again.`,
  );
}

/** Puts an empty index in its place. */
export async function clear<T>(home: Home, options: Options<T>): Promise<void> {
  let copy: Copy = await home.require();
  for (
    const { epoch } = copy.manifest;
    copy.manifest.epoch === epoch;
    copy = await home.require()
  ) {
    const opened = follow(home, options, copy.manifest);
    if (opened.refusal) throw opened.refusal;
    const renewed = { token: newToken(), replaces: copy.manifest.token, epoch: newToken() };
    await replace(home, copy, { ...opened, manifest: { ...copy.manifest, ...renewed } });
  }
}
