// The one test below the public calls: there, even `limit: Infinity` finds its items through tiers.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SearchIndex } from '../src/index.js';
import { Pattern } from '../src/search/match/pattern.js';
import { probesFor } from '../src/search/match/probe.js';
import { parseQuery } from '../src/search/query.js';
import { Ranking } from '../src/search/rank/ranking.js';
import { Scorer } from '../src/search/rank/scorer.js';
import { Schema } from '../src/search/schema.js';
import { buildSegment } from '../src/search/store/segment.js';
import { tableOf } from '../src/search/store/table.js';
import { indexOptions, item, listOf, match, query } from './support/arbitraries.js';

function scoreEveryItem(items, options, text, match) {
  const schema = new Schema(options);
  const table = tableOf(schema.fields.length, items.length, (at) => schema.rowOf(items[at], at));
  const { trees } = buildSegment(schema.fields, table);

  const rankWords = (words, mode) => {
    const ranking = new Ranking(words, mode, Infinity);
    const probes = trees.map((tree) =>
      probesFor(
        tree,
        words.map((word) => new Pattern(word, tree.field)),
      ),
    );
    const scorer = new Scorer(words, probes);
    for (const index of items.keys()) ranking.offer(table, index, scorer);
    return ranking.top.sorted().map((ranked) => ranked.index);
  };
  const finds = (words) => rankWords(words, 'all').length > 0;
  return rankWords(parseQuery(text, schema.fields, { syntax: false, match }, finds).words, match);
}

test('a search gives what scoring every item and sorting them gives', () => {
  fc.assert(
    fc.property(listOf(item, 1, 150), indexOptions, query, match, (items, options, text, match) => {
      const expected = scoreEveryItem(items, options, text, match);
      const index = new SearchIndex(items, options);
      for (const limit of [1, 10, Infinity]) {
        const found = index.search(text, { match, limit }).map((hit) => items.indexOf(hit.item));
        expect(found).toEqual(expected.slice(0, limit));
      }
    }),
  );
});
