import { rankInSteps } from '../../remote/pages.js';
import { parseWithAnswers } from '../../remote/parse.js';
import { type IndexFinder, Relevance } from '../../search/finder.js';
import { scopeOf } from '../../search/request.js';
import type { RankingMode } from '../../search/types.js';
import { listRows } from './listing.js';
import { Retrieval } from './retrieval.js';
import { SIZE } from './scripts.js';
import { offerRows, type Source } from './source.js';
import { countHolders, meanLengths } from './statistics.js';
import { Weighing } from './weighing.js';

/** Proposes the items of an index on Redis. */
export function redisFinder<T>(source: Source<T>, ranking: RankingMode): IndexFinder<T> {
  const { partitions, codec } = source;
  return {
    scopeOf: (options) => scopeOf(codec.schema.fields, options),
    async size() {
      const sizes = await partitions.readAll<number>(SIZE);
      return sizes.reduce((sum, size) => sum + size);
    },
    ranking,
    count: (search) => countHolders(partitions, search),
    meanLengths: () => meanLengths(partitions, codec.schema.fields),
    async propose(search) {
      if (search.query.words.length === 0)
        for await (const rows of listRows(source)) offerRows(search, rows);
      else if (search.ranking instanceof Relevance)
        await new Weighing(source, search, search.ranking).run();
      else await new Retrieval(source, search).run();
    },
    parse: parseWithAnswers,
    page: rankInSteps,
  };
}
