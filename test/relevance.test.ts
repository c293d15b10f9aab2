import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { vi } from '../locales/vi.js';
import { zh } from '../locales/zh/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';
import { indexOptions, item, listOf, mixedWord, phraseOf, query } from './support/arbitraries.js';
import { failure, find, marked } from './support/search.js';

const relevance = { ranking: 'relevance' };
const isByRelevance = (index, text, options) => 'added' in index.explain(text, options)[0].words[0];

const ADAPTERS = [
  'Wireless G USB Adapter',
  'Wireless G USB Network Adapter Kit',
  'Wireless USB Network Card',
  'Tivo Adapter AG0100',
  'USB Network Adapter',
];

describe('relevance', () => {
  test('a rare word outweighs several common ones', () => {
    const text = 'Tivo AG0100 Wireless G USB Network Adapter';
    expect(find(ADAPTERS, text)[0]).toBe('Tivo Adapter AG0100');
    expect(find(ADAPTERS, text, { ranking: 'rules' })).toEqual([ADAPTERS[1]]);
  });

  test('an item needs only one of the words', () => {
    expect(find(['oak table', 'oak chair', 'lamp'], 'oak table', relevance)).toEqual([
      'oak table',
      'oak chair',
    ]);
  });

  test('more occurrences count for more, and a longer text for less', () => {
    const texts = ['fox ant bee cow dog elk', 'fox ant bee', 'fox fox bee'];
    expect(find(texts, 'fox', relevance)).toEqual(texts.toReversed());
  });

  test('words that stand together count for more', () => {
    const texts = ['red ant bee cow wine', 'ant bee cow red wine'];
    expect(find(texts, 'red wine', relevance)).toEqual(texts.toReversed());
  });

  test.each([undefined, en])('a heading is above a passing mention in a body', (locale) => {
    const pages = [
      { heading: 'Performance', text: 'Move slow work to a web worker.' },
      {
        heading: 'Web Workers',
        text: 'Run a script in a thread of its own, and send it messages.',
      },
      { heading: 'Forms', text: 'Check each field before the form is sent to the server.' },
    ];
    const options = { fields: ['heading', 'text'], locale, ...relevance };
    expect(find(pages, 'web worker', options)).toEqual([pages[1], pages[0]]);
  });

  test('weights overrule the order of the fields', () => {
    const items = [
      { a: 'fox', b: 'ant' },
      { a: 'ant', b: 'fox' },
    ];
    const fields = ['a', { name: 'b', weight: 1.2 }];
    expect(find(items, 'fox', { fields, ...relevance })).toEqual(items.toReversed());
  });

  test('a word is guessed at only if no item has it', () => {
    expect(find(['Iran', 'Ireland', 'Iron'], 'iran', relevance)).toEqual(['Iran']);
    expect(find(['Iron', 'Oak'], 'iran', relevance)).toEqual(['Iron']);
    expect(find(['a necessary step', 'a step'], 'nessasary step', relevance)[0]).toBe(
      'a necessary step',
    );
  });

  test('typed accents are meant', () => {
    expect(find(['bàn bàn bàn', 'bán nhà đất'], 'bán', { locale: vi, ...relevance })[0]).toBe(
      'bán nhà đất',
    );
  });

  test('a code counts as one word, and its parts help an item that has only those', () => {
    const items = [
      'Sony 52 A 850 LN',
      'Samsung Television',
      'Netgear Switch GS108',
      'Netgear Switch JGS524F',
    ];
    expect(find(items, 'samsung television LN52A850', relevance)[0]).toBe('Samsung Television');
    expect(find(items, 'netgear switch JGS524FNA', relevance)[0]).toBe('Netgear Switch JGS524F');
  });

  test('a Chinese question finds its paragraph, and marks its words', () => {
    const texts = ['北京是中国的首都。', '长江是中国最长的河流。', '黄河流经九个省。'];
    const [hit] = new SearchIndex(texts, { locale: zh }).search('中国最长的河流叫什么名字？');
    expect(hit.item).toBe(texts[1]);
    expect(marked(hit).join('')).toBe('中国最长河流');
  });

  test('a boost settles a tie', () => {
    const items = [
      { name: 'oak', stars: 1 },
      { name: 'oak', stars: 2 },
    ];
    expect(find(items, 'oak', { fields: ['name'], boost: 'stars', ...relevance })).toEqual(
      items.toReversed(),
    );
  });

  test('explain says what each word added to the score', () => {
    const index = new SearchIndex(ADAPTERS, { locale: en, ...relevance });
    const [first, second] = index.explain('the tivo adapter');
    expect(first.words.map(({ word }) => word)).toEqual(['the', 'tivo', 'adapter']);
    const [the, tivo, adapter] = first.words.map(({ added }) => added);
    expect(the).toBe(0);
    expect(tivo).toBeGreaterThan(adapter);
    expect(tivo + adapter).toBeCloseTo(first.score);
    expect(second.lostOn).toBe('match');
  });

  test('phrases, exclusions and filters hold, and a filter changes no score', () => {
    const index = new SearchIndex(ADAPTERS, relevance);
    const items = (text) => index.search(text, { syntax: true }).map((hit) => hit.item);
    expect(items('"network adapter" usb -kit')).toEqual(['USB Network Adapter']);
    const filter = (name) => name.includes('Kit');
    expect(index.search('usb kit', { filter })).toEqual(index.search('usb kit').slice(0, 1));
  });
});

describe('the choice of ranking', () => {
  const index = new SearchIndex(ADAPTERS, { locale: en });

  test.each([
    ['wireless usb lamp', false],
    ['the wireless usb lamp', false],
    ['wireless usb network card', false],
    ['wireless usb network ca', false],
    ['wireless usb network lamp', true],
    ['wireless usb netwrok card', false],
    ['wireless usb ntwrk crd', true],
    ['which wireless usb network card', true],
  ])('"auto" for %s takes relevance: %s', (text, expected) => {
    expect(isByRelevance(index, text)).toBe(expected);
  });

  test('a search overrides the index, and a snapshot keeps its ranking', () => {
    const saved = new SearchIndex(ADAPTERS, relevance).save();
    expect(isByRelevance(SearchIndex.load(saved), 'usb')).toBe(true);
    expect(isByRelevance(SearchIndex.load(saved), 'usb', { ranking: 'rules' })).toBe(false);
    expect(isByRelevance(SearchIndex.load(saved, { ranking: 'auto' }), 'usb')).toBe(false);
  });

  test('of two partial matches, "auto" puts the rarer word first, and "rules" does not', () => {
    const items = ['Red Lamp', 'Red Chair', 'Large Sofa Bed'];
    expect(find(items, 'red sofa')[0]).toBe('Large Sofa Bed');
    expect(fuzzySearch(items, 'red sofa')[0].item).toBe('Large Sofa Bed');
    expect(find(items, 'red sofa', { ranking: 'rules' })[0]).toBe('Red Lamp');
  });

  test('an unknown ranking is refused', () => {
    const refusal = failure('INVALID_OPTION', '"auto", "rules" or "relevance"');
    expect(() => new SearchIndex([], { ranking: 'bm25' })).toThrow(refusal);
    expect(() => index.search('usb', { ranking: 'bm25' })).toThrow(refusal);
  });
});

describe('misspellings', () => {
  const WORDS =
    'necessary accommodation definitely occur occurring beer better seeks speaks tomorrow'.split(
      ' ',
    );

  test.each([
    ['nessasary', 'necessary'],
    ['accamadation', 'accommodation'],
    ['difinetly', 'definitely'],
    ['tomoro', 'tomorrow'],
    ['occuring', 'occurring'],
    ['beter', 'better'],
    ['speeks', 'speaks'],
  ])('%s finds %s first', (typed, meant) => {
    expect(find(WORDS, typed, { locale: en })[0]).toBe(meant);
    expect(find(WORDS, typed, { locale: en, ...relevance })[0]).toBe(meant);
  });

  test('a long list takes those of long words, and no short word that is near by chance', () => {
    const words = [...WORDS, 'tonic', ...Array.from({ length: 600 }, (_, at) => `${at}`)];
    expect(find(words, 'nessasary')).toEqual(['necessary']);
    expect(find(words, 'tannic')).toEqual([]);
  });

  test('a field without typos takes none', () => {
    const options = { fields: [{ name: 'word', typos: false }] };
    expect(find([{ word: 'necessary' }], 'nessasary', options)).toEqual([]);
  });
});

describe('properties of relevance', () => {
  /** BM25 of docs/relevance.md, for whole words in one field that has no initials. */
  function bm25(texts, words) {
    const lists = texts.map((text) => text.split(' '));
    const meanLength = lists.flat().length / lists.length;
    const rarities = words.map((word) =>
      Math.log((lists.length + 1) / (lists.filter((list) => list.includes(word)).length + 0.5)),
    );
    return lists.map((list) => {
      const sum = words.reduce((total, word, at) => {
        const count = list.filter((one) => one === word).length;
        const isNear = list.some(
          (one, place) =>
            at > 0 && one === word && [list[place - 1], list[place - 2]].includes(words[at - 1]),
        );
        const frequency = (count * 2.2) / (count + 1.2 * (0.2 + (0.8 * list.length) / meanLength));
        return (
          total +
          rarities[at] * frequency +
          (isNear ? Math.min(rarities[at], rarities[at - 1]) / 4 : 0)
        );
      }, 0);
      return 1 - 4 ** (-sum / rarities.reduce((a, b) => a + b));
    });
  }

  test('scores are those of the documented formula', () => {
    const word = fc.constantFrom('ant', 'bee', 'cow', 'dog', 'elk', 'fox');
    fc.assert(
      fc.property(listOf(phraseOf(word, 12), 1, 30), listOf(word, 1, 4), (others, words) => {
        const texts = [...others, words.join(' ')];
        const fields = [{ name: 'text', abbreviations: false }];
        const index = new SearchIndex(
          texts.map((text, id) => ({ text, id })),
          { fields, ...relevance },
        );
        const expected = bm25(texts, words);
        const hits = index.search(words.join(' '), { limit: Infinity });
        expect(hits).toHaveLength(expected.filter(Boolean).length);
        for (const hit of hits) expect(hit.score).toBeCloseTo(expected[hit.item.id], 9);
      }),
    );
  });

  const document = fc.oneof(
    item,
    fc.record({ title: phraseOf(mixedWord, 2), tags: phraseOf(mixedWord, 40) }),
  );
  const text = fc.oneof(query, phraseOf(mixedWord, 7));

  test('stopping early changes nothing, scores fall, and the count is the number of hits', () => {
    fc.assert(
      fc.property(listOf(document, 1, 50), indexOptions, text, (items, options, text) => {
        const index = new SearchIndex(items, { ...options, ...relevance });
        const all = index.search(text, { limit: Infinity });
        for (const limit of [0, 1, 3])
          expect(index.search(text, { limit })).toEqual(all.slice(0, limit));
        expect(index.count(text)).toBe(all.length);
        const scores = all.map(({ score }) => score);
        expect(scores).toEqual(scores.toSorted((a, b) => b - a));
        expect(scores.every((score) => score > 0 && score <= 1)).toBe(true);
      }),
    );
  });

  test('a `match` of all or most words gives the hits that it does under the rules', () => {
    fc.assert(
      fc.property(
        listOf(item, 1, 30),
        indexOptions,
        text,
        fc.constantFrom('all', 'most'),
        (items, options, text, match) => {
          const index = new SearchIndex(items, options);
          const hitsBy = (ranking) =>
            index
              .search(text, { match, ranking, limit: Infinity })
              .map((hit) => items.indexOf(hit.item))
              .sort();
          expect(hitsBy('relevance')).toEqual(hitsBy('rules'));
        },
      ),
    );
  });

  test('counts follow writes, so they leave what a fresh build gives', () => {
    const write = fc.tuple(fc.nat(15), fc.option(document), fc.boolean());
    fc.assert(
      fc.property(
        listOf(document, 0, 15),
        listOf(write, 1, 12),
        indexOptions,
        text,
        (items, writes, settings, text) => {
          const options = { ...settings, id: 'id', ...relevance };
          const model = new Map(items.map((one, id) => [id, { ...one, id }]));
          const index = new SearchIndex(model.values(), options);
          for (const [id, one, searches] of writes) {
            if (one) index.upsert(model.set(id, { ...one, id }).get(id));
            else expect(index.remove(id)).toBe(model.delete(id));
            // A search makes a segment of the items that wait.
            if (searches) index.search(text);
          }
          expect(index.search(text)).toEqual(new SearchIndex(model.values(), options).search(text));
        },
      ),
    );
  });
});
