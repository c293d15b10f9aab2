import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { SearchIndex, tokenize } from '../src/index.js';
import {
  indexOptions,
  item,
  listOf,
  match,
  phraseOf,
  query,
  textOf,
  wildText,
} from './support/arbitraries.js';
import { scan } from './support/reference.js';

test.each([
  ['short words', 'abce', 1, 5],
  ['long words', 'abc', 5, 11],
  ['words with vowels', 'abte', 3, 9],
  ['another script', 'бвг', 2, 9],
])('the matchers agree with a brute-force scan: %s', (_, letters, shortest, longest) => {
  const word = textOf(letters, shortest, longest);
  fc.assert(
    fc.property(listOf(phraseOf(word, 3), 1, 25), word, (others, typed) => {
      // The word itself is among them, so no last resort is tried.
      const values = [...others, typed];
      const hits = new SearchIndex(values).search(typed, { limit: Infinity });
      const found = hits.map((hit) => ({ item: hit.item, kind: hit.matches[0].kind }));
      expect(found).toEqual(scan(values, typed));
    }),
  );
});

test('the top of the list is the start of a full sort', () => {
  const page = fc.record({ limit: fc.constantFrom(1, 3, 10), offset: fc.constantFrom(0, 0, 2) });
  const search = fc.tuple(query, match, page);
  fc.assert(
    fc.property(
      listOf(item, 1, 200),
      indexOptions,
      listOf(search, 1, 4),
      (items, options, searches) => {
        const index = new SearchIndex(items, options);
        for (const [text, match, { limit, offset }] of searches) {
          const all = index.search(text, { match, limit: Infinity });
          expect(index.search(text, { match, limit, offset })).toEqual(
            all.slice(offset, offset + limit),
          );
          expect(index.count(text, { match })).toBe(all.length);
          const scores = all.map(({ score }) => score);
          expect(scores).toEqual(scores.toSorted((a, b) => b - a));
          expect(scores.every((score) => score > 0 && score <= 1)).toBe(true);
        }
      },
    ),
  );
});

test.each([
  ['rarity decides where the words go', 'aba ba a', ['baa', 'ba'], undefined, 'most', 'baa'],
  ['a stopword also fits where a split word is', 'a s a', ['as'], en, 'any', 'as'],
  [
    'two words fit one file name',
    'a a.ts',
    ['a.ts', 'my a.ts', 'a a.ts'],
    undefined,
    'all',
    'a a.ts',
  ],
])('count agrees with search when %s', (_, text, items, locale, match, expected) => {
  const index = new SearchIndex(items, { locale });
  expect(index.search(text, { match }).map((hit) => hit.item)).toEqual([expected]);
  expect(index.count(text, { match })).toBe(1);
});

test('an item is a hit among others exactly when it is one alone, with the same score', () => {
  // A run that no item has is cut into parts, and that does depend on the others.
  const plainQuery = phraseOf(textOf('abst', 1, 5), 3);
  fc.assert(
    fc.property(listOf(item, 1, 40), indexOptions, plainQuery, (items, options, text) => {
      // Last resorts depend on the others too, and an item that is the query keeps them out.
      const whole = { title: text };
      for (const match of ['all', 'any']) {
        const hitsIn = (list) =>
          new SearchIndex([whole, ...list], options)
            .search(text, { match, limit: Infinity })
            .filter((hit) => hit.item !== whole);
        const together = hitsIn(items);
        const alone = items.flatMap((one) => hitsIn([one]));
        const byItem = (a, b) => items.indexOf(a.item) - items.indexOf(b.item);
        expect(together.sort(byItem)).toEqual(alone);
      }
    }),
  );
});

test('any run of writes leaves what a fresh build gives', () => {
  const id = fc.nat(12);
  const write = fc.oneof(
    fc.record({ upsert: item, id }),
    fc.record({
      upsertAll: listOf(fc.tuple(item, fc.nat(400)), 0, 3),
      copies: fc.constantFrom(1, 120),
    }),
    fc.record({ clear: fc.nat(3) }),
    fc.record({ remove: id }),
    fc.record({ addAll: listOf(item, 0, 6), copies: fc.constantFrom(1, 1, 1, 60) }),
    fc.record({ removeEvery: fc.constantFrom(2, 3) }),
    fc.record({ search: query }),
  );
  fc.assert(
    fc.property(listOf(write, 1, 20), indexOptions, query, (writes, settings, lastQuery) => {
      const options = { ...settings, id: 'id' };
      const index = new SearchIndex([], options);
      const model = new Map();
      let nextId = 600;
      const remove = (id) => expect(index.remove(id)).toBe(model.delete(id));

      for (const step of [...writes, { search: lastQuery }]) {
        if ('upsert' in step) {
          const record = { ...step.upsert, id: step.id };
          index.upsert(record);
          model.set(record.id, record);
        } else if ('upsertAll' in step) {
          const records = step.upsertAll.flatMap(([record, id]) =>
            Array.from({ length: step.copies }, (_, copy) => ({ ...record, id: id + copy })),
          );
          index.upsertAll(records);
          for (const record of records) model.set(record.id, record);
        } else if ('clear' in step) {
          for (const collection of step.clear === 0 ? [index, model] : []) collection.clear();
        } else if ('addAll' in step) {
          const copies = Array(step.copies).fill(step.addAll).flat();
          const records = copies.map((record) => ({ ...record, id: nextId++ }));
          index.addAll(records);
          for (const record of records) model.set(record.id, record);
        } else if ('remove' in step) {
          remove(step.remove);
        } else if ('removeEvery' in step) {
          for (const id of [...model.keys()].filter((_, at) => at % step.removeEvery === 0))
            remove(id);
        } else {
          const fresh = new SearchIndex(model.values(), options);
          expect(index.search(step.search)).toEqual(fresh.search(step.search));
          expect(index.count(step.search)).toBe(fresh.count(step.search));
        }
        expect(index.size).toBe(model.size);
      }
      for (let id = 0; id < nextId; id++) expect(index.get(id)).toBe(model.get(id));
    }),
  );
});

test('the first letters of the parts of a compound find it, in any order', () => {
  const part = textOf('bcd', 2, 3).map((letters) => `B${letters}`.slice(0, 4));
  const typed = listOf(part, 2, 4).chain((parts) =>
    fc.tuple(fc.constant(parts), fc.shuffledSubarray(parts, { minLength: 1 })),
  );
  fc.assert(
    fc.property(typed, ([parts, some]) => {
      const text = some.map((one) => one.slice(0, 2)).join(' ');
      expect(new SearchIndex([parts.join('')]).count(text, { match: 'all' })).toBe(1);
    }),
  );
});

test('any text with a token finds itself as a whole value', () => {
  fc.assert(
    fc.property(wildText, fc.constantFrom(undefined, en), (text, locale) => {
      const kinds = new SearchIndex([text], { locale })
        .search(text)
        .map((hit) => hit.matches[0].kind);
      // Symbols are no tokens, and some of them find themselves too.
      const isFound = tokenize(text).length > 0 || (/[\p{S}\p{P}]/u.test(text) && kinds.length > 0);
      expect(kinds).toEqual(isFound ? ['exact'] : []);
    }),
  );
});

test('ranges are sorted, apart, inside the value and never in the middle of a character', () => {
  const isInsidePair = (text, at) => text.codePointAt(at - 1) > 0xffff;
  fc.assert(
    fc.property(
      listOf(wildText, 1, 20),
      fc.nat(),
      fc.nat(8),
      fc.boolean(),
      (values, pick, cut, syntax) => {
        const text = values[pick % values.length].slice(cut % 3, cut + 2);
        const index = new SearchIndex(values);
        for (const hit of index.search(text, { match: 'any', syntax })) {
          for (const { value, ranges } of hit.matches) {
            const cuts = ranges.flat();
            expect(cuts.length).toBeGreaterThan(0);
            expect(cuts).toEqual([...new Set(cuts)].sort((a, b) => a - b));
            expect(
              cuts.filter((at) => at < 0 || at > value.length || isInsidePair(value, at)),
            ).toEqual([]);
          }
        }
      },
    ),
  );
});

test('every suggestion has a hit', () => {
  fc.assert(
    fc.property(listOf(item, 1, 30), indexOptions, query, (items, options, text) => {
      const index = new SearchIndex(items, options);
      const empty = index.suggest(text).filter((one) => index.count(one, { match: 'all' }) === 0);
      expect(empty).toEqual([]);
    }),
  );
});
