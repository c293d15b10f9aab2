import { isDeepStrictEqual } from 'node:util';
import { PolytrieError } from '../errors.js';
import type { List } from '../node/list.js';
import { indexSchemaOf } from '../search/index-schema.js';
import { idOf } from '../search/schema.js';
import { storable } from '../search/snapshot/storable.js';
import type { Id, SearchIndexOptions } from '../search/types.js';
import { describe } from '../validate.js';
import { type Catalogue, planIndex, reopen } from './catalogue.js';
import { chooseColumns } from './columns.js';
import type { IndexFlags } from './options.js';
import type { Server } from './server.js';
import { readSynonyms } from './synonyms.js';
import { notify } from './terminal.js';

export interface LoadFlags extends IndexFlags {
  filterable?: string[];
  replace?: boolean;
}

export async function openOnServer(server: Server, flags: IndexFlags): Promise<Catalogue> {
  // What is stored tells which locales to load.
  const stored = await server.read();
  if (!stored) {
    throw new PolytrieError(
      'INDEX_MISSING',
      `There is no index ${describe(server.name)}. Make it with polytrie index.`,
    );
  }
  const { locale, ...view } = await reopen(stored.settings, flags);
  const index = await server.open({
    locale,
    ranking: flags.ranking,
    synonyms: await readSynonyms(flags),
    create: false,
  });
  return { ...view, index, size: await index.size(), filterable: stored.filterable };
}

/** Gives the number of items written. */
export async function loadOnServer(
  server: Server,
  list: List,
  flags: LoadFlags,
  onProgress: (share: number) => void,
): Promise<number> {
  const { items, columns, options: planned } = await planIndex(list, flags);
  const stored = flags.replace ? undefined : await server.read();
  const filterable = flags.filterable && chooseColumns(flags.filterable, columns);
  // An index that is there keeps its synonyms.
  const options = { ...planned, onProgress, ...(stored && { synonyms: undefined }) };
  const { id } = options;
  // A list that cannot be loaded must fail while the old items are still there.
  checkItems(items, options);
  if (flags.replace) await server.drop();
  const index = await server.open({ ...options, filterable }).catch((cause) => {
    if (!(cause instanceof PolytrieError) || !cause.code.endsWith('_MISMATCH')) throw cause;
    // One with a cause is about the server, and not about the options.
    if (cause.cause) throw cause;
    throw new PolytrieError(
      cause.code,
      `The index ${describe(server.name)} was made with other fields${flags.filterable ? ' or filterable columns' : ''}, another id or another locale. Use the same, or --replace.`,
      { cause },
    );
  });
  if (id === undefined && (await index.size()) > 0) {
    throw new PolytrieError(
      'CONFLICT',
      `The index ${describe(server.name)} has items already. Use --replace to start it anew.`,
    );
  }
  await (id === undefined ? index.addAll(items) : index.upsertAll(items));
  const settings = (await server.read())?.settings;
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
