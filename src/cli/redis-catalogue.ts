import { isDeepStrictEqual } from 'node:util';
import { PolytrieError } from '../errors.js';
import type { List } from '../node/list.js';
import { type RedisClient, RedisSearchIndex } from '../redis/index.js';
import { Home } from '../redis/search/keyspace.js';
import { indexSchemaOf } from '../search/index-schema.js';
import { idOf } from '../search/schema.js';
import { storable } from '../search/snapshot/storable.js';
import type { Id, SearchIndexOptions } from '../search/types.js';
import { describe } from '../validate.js';
import { type Catalogue, planIndex, reopen } from './catalogue.js';
import type { IndexFlags } from './options.js';
import { readSynonyms } from './synonyms.js';
import { notify } from './terminal.js';

export interface LoadFlags extends IndexFlags {
  replace?: boolean;
}

export async function openOnRedis(
  client: RedisClient,
  name: string,
  flags: IndexFlags,
): Promise<Catalogue> {
  // The manifest tells which locales to load.
  const manifest = await new Home(client, name, {}).read();
  if (!manifest) {
    throw new PolytrieError(
      'INDEX_MISSING',
      `There is no index ${describe(name)}. Make it with polytrie index.`,
    );
  }
  const { locale, ...view } = await reopen(manifest.settings, flags);
  const index = await RedisSearchIndex.open(client, name, {
    locale,
    ranking: flags.ranking,
    synonyms: await readSynonyms(flags),
    create: false,
  });
  return { ...view, index, size: await index.size() };
}

/** Gives the number of items written. */
export async function loadOnRedis(
  client: RedisClient,
  name: string,
  list: List,
  flags: LoadFlags,
  onProgress: (share: number) => void,
): Promise<number> {
  const { items, options: planned } = await planIndex(list, flags);
  const home = new Home(client, name, {});
  const stored = flags.replace ? undefined : await home.read();
  const isThere = stored && stored.unfinished !== 'drop';
  // An index that is there keeps its synonyms.
  const options = { ...planned, onProgress, ...(isThere && { synonyms: undefined }) };
  const { id } = options;
  // A list that cannot be loaded must fail while the old items are still there.
  checkItems(items, options);
  if (flags.replace) await RedisSearchIndex.drop(client, name);
  const index = await RedisSearchIndex.open<unknown>(client, name, options).catch((cause) => {
    if (!(cause instanceof PolytrieError) || !cause.code.endsWith('_MISMATCH')) throw cause;
    // One with a cause is about the server, and not about the options.
    if (cause.cause) throw cause;
    throw new PolytrieError(
      cause.code,
      `The index ${describe(name)} was made with other fields, another id or another locale. Use the same, or --replace.`,
      { cause },
    );
  });
  if (id === undefined && (await index.size()) > 0) {
    throw new PolytrieError(
      'CONFLICT',
      `The index ${describe(name)} has items already. Use --replace to start it anew.`,
    );
  }
  await (id === undefined ? index.addAll(items) : index.upsertAll(items));
  const settings = (await home.read())?.settings;
  const kept = settings?.ranking ?? 'auto';
  if (flags.ranking && flags.ranking !== kept)
    notify(`The index keeps its ranking, ${kept}. Use --replace, or give --ranking to search.`);
  if (planned.synonyms && !isDeepStrictEqual(planned.synonyms, settings?.synonyms ?? []))
    notify(
      'The index keeps the synonyms that it has. Use --replace, or give --synonyms to search.',
    );
  return items.length;
}

function checkItems(items: readonly unknown[], options: SearchIndexOptions<unknown>): void {
  const schema = indexSchemaOf({ ...options, synonyms: undefined });
  const ids = new Set<Id>();
  items.forEach((item, index) => {
    schema.rowOf(storable(item, index), 0, index);
    const id = schema.readId ? idOf(schema, item, index) : index;
    if (ids.size === ids.add(id).size) {
      throw new PolytrieError(
        'DUPLICATE_ID',
        `Two items have the id ${describe(id)}. Give --id a column that is unique.`,
      );
    }
  });
}
