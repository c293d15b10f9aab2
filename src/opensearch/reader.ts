// Reads items from the index that serves.
import { itemOf } from '../remote/rows.js';
import { BATCH_LENGTH, FIRST_PAGE_LENGTH, nextPageLength } from './batches.js';
import { ROW, type Stored } from './documents.js';
import { counting, type Dsl, type SearchHit } from './dsl.js';
import type { Follower } from './follower.js';
import type { Home } from './home.js';
import type { Opened } from './opening.js';
import { ORDER, type Source } from './source.js';

export function sourceOf<T>(home: Home, opened: Opened<T>): Source<T> {
  const { manifest, codec, ranking, filterable } = opened;
  const alias = home.alias(manifest, 'read');
  const search: Source<T>['search'] = (bodies) => home.connection.search(alias, bodies);
  return {
    schema: codec.schema,
    ranking,
    filterable,
    search,
    async *scan(body) {
      const page = { track_total_hits: false, ...body, size: BATCH_LENGTH };
      for (let after: SearchHit['sort']; ; ) {
        const [{ hits }] = await search([{ ...page, search_after: after }]);
        if (hits.hits.length > 0) yield hits.hits;
        if (hits.hits.length < BATCH_LENGTH) return;
        after = hits.hits.at(-1)?.sort;
      }
    },
    rowOf: ({ _source }) => codec.parse(_source[ROW] as string, _source[ORDER] as number),
  };
}

export async function sizeOf<T>(source: Source<T>): Promise<number> {
  const [{ hits }] = await source.search([counting()]);
  return hits.total?.value ?? 0;
}

export async function getItem<T>(index: Follower<T>, key: string): Promise<T | undefined> {
  const { home } = index;
  const [found] = await index.read(({ manifest }) =>
    home.connection.get<Stored>(home.alias(manifest, 'read'), [key], [ROW]),
  );
  const json = found?._source?.row;
  return json === undefined ? undefined : itemOf<T>(json);
}

/** Items keep their order when another index takes over, so the list goes on in that one. */
export async function* listItems<T>(index: Follower<T>): AsyncIterableIterator<T> {
  let epoch: string | undefined;
  const fetch = (body: Dsl): Promise<readonly SearchHit[]> =>
    index.read(async (opened) => {
      if (epoch && epoch !== opened.manifest.epoch) return [];
      const [{ hits }] = await sourceOf(index.home, opened).search([
        { ...body, track_total_hits: false },
      ]);
      epoch = opened.manifest.epoch;
      return hits.hits;
    });
  const [last] = await fetch({ size: 1, sort: [{ [ORDER]: 'desc' }] });
  if (!last) return;
  for (let gt: unknown = -1, size = FIRST_PAGE_LENGTH; ; ) {
    const query = { range: { [ORDER]: { gt, lte: last._source[ORDER] } } };
    const hits = await fetch({ query, size, sort: [ORDER] });
    for (const { _source } of hits) yield itemOf<T>(_source[ROW] as string);
    if (hits.length < size) return;
    [gt, size] = [hits[size - 1]._source[ORDER], nextPageLength(hits)];
  }
}
