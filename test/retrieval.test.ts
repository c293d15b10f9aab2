// The one test below the public calls: there, even `limit: Infinity` finds its items through tiers.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zh } from '../locales/zh/index.js';
import { SearchIndex } from '../src/index.js';
import { Pattern } from '../src/search/match/pattern.js';
import { probesFor } from '../src/search/match/probe.js';
import { parseQuery } from '../src/search/query.js';
import { Ranking } from '../src/search/rank/ranking.js';
import { Scorer } from '../src/search/rank/scorer.js';
import { Schema } from '../src/search/schema.js';
import { buildSegment } from '../src/search/store/segment.js';
import { tableOf } from '../src/search/store/table.js';
import {
  indexOptions,
  item,
  listOf,
  match,
  mixedWord,
  phraseOf,
  query,
  textOf,
} from './support/arbitraries.js';

function scoreEveryItem(items, options, text, match) {
  const schema = new Schema(options);
  const table = tableOf(schema.fields.length, items.length, (at) => schema.rowOf(items[at], at));
  const { trees } = buildSegment(schema.fields, table);

  const rankWords = (words, mode) => {
    const ranking = new Ranking(words, mode, Infinity);
    const patterns = trees.map(({ field }) => words.map((word) => new Pattern(word, field)));
    for (const index of items.keys()) {
      // New probes for each item, so that none has learnt anything from another.
      const probes = trees.map((tree, field) => probesFor(tree, patterns[field]));
      ranking.offer(table, index, new Scorer(words, probes));
    }
    return ranking.top.sorted().map((ranked) => ranked.index);
  };
  const finds = (words) => rankWords(words, 'all').length > 0;
  return rankWords(parseQuery(text, schema.fields, { syntax: false, match }, finds).words, match);
}

function expectSameAsScoring(items, options, texts, match) {
  const index = new SearchIndex(items, options);
  for (const text of texts) {
    const expected = scoreEveryItem(items, options, text, match);
    for (const limit of [1, 10, Infinity]) {
      const found = index.search(text, { match, limit }).map((hit) => items.indexOf(hit.item));
      expect(found).toEqual(expected.slice(0, limit));
    }
    expect(index.count(text, { match })).toBe(expected.length);
  }
}

test('a search gives what scoring every item and sorting them gives', () => {
  fc.assert(
    fc.property(listOf(item, 1, 150), indexOptions, query, match, (items, options, text, match) =>
      expectSameAsScoring(items, options, [text], match),
    ),
  );
});

test('so it does in long texts', () => {
  const document = fc.record({ title: phraseOf(mixedWord, 2), tags: phraseOf(mixedWord, 60) });
  fc.assert(
    fc.property(
      listOf(document, 15, 30),
      indexOptions,
      query,
      match,
      (items, options, text, match) => expectSameAsScoring(items, options, [text], match),
    ),
    { numRuns: 40 },
  );
});

test('so it does for a word that is typed a key at a time', () => {
  const word = textOf('abst', 5, 11);
  const items = listOf(fc.record({ title: word }), 20, 80);
  fc.assert(
    fc.property(items, word, (items, text) => {
      const keystrokes = [...text].map((_, at) => text.slice(0, at + 1));
      expectSameAsScoring(items, { fields: ['title'] }, [...keystrokes, `${text} a`], 'any');
    }),
    { numRuns: 40 },
  );
});

test('an item that is a candidate in one field and matches in another keeps its place among ties', () => {
  const rows =
    'a:bs aaaa,BaB,a 八八八:bsba,bab s,s a,a:bsaa:bs,aaaa:a,aaaa:a b,s,b a:bsa b,b sa,B,s a,B aBa,bsa ba s,b';
  const items = rows.split(',').map((row) => {
    const [title, ...tags] = row.split(':');
    return { title, tags };
  });
  const index = new SearchIndex(items, { fields: ['title', 'tags'], locale: zh });
  expect(index.search('bsab sbass', { limit: 5 })[4].item.title).toBe('a 八八八');
});
