import { readdirSync, readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { loadPlaces } from '../bench/places.js';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { nl } from '../locales/nl/index.js';
import { createChinese, zh } from '../locales/zh/index.js';
import { defineLocale, SearchIndex } from '../src/index.js';
import { ITEMS, OPTIONS } from './fixtures/snapshot-1.js';
import { savedIndex } from './fixtures/snapshot-2.js';
import { indexOptions, item, listOf, query, wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

const symbols = (index, text) => index.search(text).map((hit) => hit.item.symbol);
const assets = () => new SearchIndex(ITEMS, { fields: ['symbol', 'name'], id: 'symbol' });

/** Makes both checksums fit again. */
function repair(bytes) {
  const view = new DataView(bytes.buffer);
  view.setUint32(12, crc32(bytes.subarray(32)), true);
  view.setUint32(28, crc32(bytes.subarray(0, 28)), true);
  return bytes;
}

test('a loaded index answers and takes writes as the saved one does', () => {
  const write = fc.tuple(fc.nat(12), fc.option(item));
  const apply = (index, writes) => {
    for (const [id, one] of writes) one ? index.upsert({ ...one, id }) : index.remove(id);
  };
  fc.assert(
    fc.property(
      indexOptions,
      listOf(write, 0, 30),
      listOf(write, 0, 6),
      query,
      fc.boolean(),
      (options, before, after, text, compact) => {
        const [saved, untouched] = [0, 1].map(() => new SearchIndex([], { ...options, id: 'id' }));
        for (const index of [saved, untouched]) apply(index, before);
        const loaded = SearchIndex.load(saved.save({ compact }), { locale: options.locale });
        for (const writes of [[], after]) {
          const [expected, ...others] = [untouched, saved, loaded].map((index) => {
            apply(index, writes);
            return [index.size, index.get(3), index.search(text, { limit: Infinity })];
          });
          expect(others).toEqual([expected, expected]);
        }
      },
    ),
  );
});

test('any text comes back, and saves to the same bytes again', () => {
  fc.assert(
    fc.property(fc.array(wildText), (texts) => {
      const index = new SearchIndex(texts);
      const bytes = index.save();
      const loaded = SearchIndex.load(bytes);
      for (const text of texts) expect(loaded.search(text)).toEqual(index.search(text));
      expect(Buffer.from(loaded.save()).equals(bytes)).toBe(true);
    }),
  );
});

describe.each([false, true])('with compact set to %s', (compact) => {
  const reload = (index) => SearchIndex.load(index.save({ compact }));
  const valuesFound = (index, text) => index.search(text).map(({ matches }) => matches[0].value);

  test('a text or an id is stored once, wherever the item holds it', () => {
    const texts = ['Top "Level"', 'C:\\Folder\\', 'In\nList', 'Sub One', 'Sub Two', 'By Getter'];
    const [title, path, tag, first, second, other] = texts;
    const parts = [{ text: first }, { text: second }];
    const book = { id: 918273645, title, path, tags: [tag], parts, other };
    const fields = ['title', 'path', 'tags', 'parts.text', { name: 'got', get: (it) => it.other }];
    const bytes = new SearchIndex([book], { fields, id: 'id' }).save({ compact });
    const stored = Buffer.from(bytes).toString();
    for (const value of [book.id, ...texts])
      expect(stored.split(JSON.stringify(value)), `${value}`).toHaveLength(2);
    expect([...SearchIndex.load(bytes)]).toEqual([book]);
  });

  test('an item comes back whatever it shares with its texts and its id', () => {
    const text = fc.string({ unit: fc.constantFrom(...'"\\\f\n01,:$&a'), maxLength: 4 });
    const number = fc.constantFrom(0, 1, 10, -1, 1.1, 1e21);
    const value = fc.oneof(text, number, fc.array(fc.oneof(text, number), { maxLength: 14 }));
    const rest = fc.dictionary(text, value, { noNullPrototype: true });
    fc.assert(
      fc.property(fc.record({ id: fc.oneof(text, number), a: value, b: value, rest }), (one) => {
        const loaded = reload(new SearchIndex([one], { fields: ['a', 'b'], id: 'id' }));
        expect(JSON.stringify(loaded.get(one.id))).toBe(JSON.stringify(one));
      }),
    );
  });

  test('an item that changed before saving is found as it was indexed', () => {
    const book = { id: 1, title: 'Emma', tags: ['novel', 'classic'] };
    const index = new SearchIndex([book], { fields: ['title', 'tags'], id: 'id' });
    Object.assign(book, { id: 2, title: 'Dune' }).tags.shift();
    const loaded = reload(index);
    expect(loaded.get(1)).toEqual({ id: 2, title: 'Dune', tags: ['classic'] });
    const found = ['emma', 'novel', 'dune'].map((text) => valuesFound(loaded, text));
    expect(found).toEqual([['Emma'], ['novel'], []]);
  });

  test('so is one that changes after loading, also through a merge and another snapshot', () => {
    const books = Array.from({ length: 1000 }, (_, id) => ({ id, tags: [`tag${id}`, 'novel'] }));
    const loaded = reload(new SearchIndex(books, { fields: ['tags'], id: 'id' }));
    loaded.get(777).tags[0] = 'changed';
    loaded.remove(0);
    for (const index of [loaded, reload(loaded)]) {
      expect([valuesFound(index, 'tag777')[0], index.count('changed')]).toEqual(['tag777', 0]);
      expect(index.get(777).tags).toEqual(['changed', 'novel']);
    }
  });

  test('a value may have millions of escapes', () => {
    const one = { name: 'quotes', rest: '"\\'.repeat(5e6) };
    expect([...reload(new SearchIndex([one], { fields: ['name'] }))][0].rest === one.rest).toBe(
      true,
    );
  });

  // Every release must pass this with the files as they are.
  test('a snapshot of format version 2 opens whole', () => {
    const file = new URL(`fixtures/snapshot-2${compact ? '-compact' : ''}.ptx`, import.meta.url);
    const index = SearchIndex.load(readFileSync(file), { locale: [nl, zh] });
    const fresh = savedIndex();
    expect(ITEMS.map(({ symbol }) => index.get(symbol))).toEqual([...fresh]);
    for (const text of ['m', 'micron', 'huis', 'gzmt', 'sofware', 'nestle', 'listed as nesn']) {
      expect(index.search(text)).toEqual(fresh.search(text));
      expect(index.count(text)).toBeGreaterThan(0);
    }
  });

  // The first release reads this number before anything else, and refuses one above 1.
  test('the header names format version 2', () => {
    expect(Buffer.from(assets().save({ compact })).readUInt32LE(8)).toBe(2);
  });
});

test('a snapshot is at most 4 times its JSON, and 1.2 times when compact', () => {
  const documents = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => ({ name, region: readFileSync(`docs/${name}`, 'utf8') }));
  for (const list of [documents, loadPlaces(3000)]) {
    const items = list.map((one, id) => ({ id, ...one }));
    const index = new SearchIndex(items, { fields: ['name', 'region'], id: 'id', locale: en });
    const json = Buffer.byteLength(JSON.stringify(items));
    expect(index.save().length / json).toBeLessThan(4);
    expect(index.save({ compact: true }).length / json).toBeLessThan(1.2);
  }
});

test('a compact snapshot is built at load, and saves to the full one', () => {
  const onProgress = vi.fn();
  const index = new SearchIndex(Array.from({ length: 5000 }, (_, at) => `item ${at}`));
  const loaded = SearchIndex.load(index.save({ compact: true }), { onProgress });
  expect(onProgress).toHaveBeenCalled();
  expect(Buffer.from(loaded.save()).equals(index.save())).toBe(true);
  expect(SearchIndex.load(new SearchIndex().save({ compact: true })).size).toBe(0);
});

test.each([
  [{ compact: 1 }, '"compact" of save must be true or false'],
  [{ small: true }, 'no option "small" for save. Use compact'],
  [true, 'The options of save must be a plain object'],
])('save refuses the options %j', (options, words) => {
  expect(() => assets().save(options)).toThrow(failure('INVALID_OPTION', words));
});

test('the bytes may start anywhere, and may be reused afterwards', () => {
  const bytes = assets().save();
  for (const offset of [1, 2, 8]) {
    const moved = Buffer.concat([Buffer.alloc(offset), bytes, Buffer.alloc(3)]);
    const index = SearchIndex.load(moved.subarray(offset, -3));
    moved.fill(0);
    expect(symbols(index, 'mcrsft')).toEqual(['MSFT']);
  }
  expect(SearchIndex.load(bytes.buffer).size).toBe(ITEMS.length);
});

test('an item is decoded when it is needed, and is then the same object', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id, name: `thing ${id}` }));
  const bytes = new SearchIndex(items, { fields: ['name'], id: 'id' }).save();
  const parse = vi.spyOn(JSON, 'parse');
  const index = SearchIndex.load(bytes);
  const [hit] = index.search('4321');
  const parsedItems = parse.mock.calls.filter(([json]) => json.startsWith('{"id"'));
  parse.mockRestore();
  expect(parsedItems).toHaveLength(1);
  expect(index.get(4321)).toBe(hit.item);
});

test('a removed item leaves nothing in the bytes', () => {
  const index = assets();
  // A tree keeps a term in lower case and in 16-bit units, apart from the start that it shares.
  const traces = () => {
    const bytes = Buffer.from(index.save());
    return ['utf8', 'utf16le'].flatMap((encoding) =>
      ['QZXJVKW', 'qzxjvkw', 'Wyxgruph', 'wyxgruph']
        .filter((name) => bytes.includes(name.slice(1), encoding))
        .map((name) => `${encoding} ${name}`),
    );
  };
  index.add({ symbol: 'QZXJVKW', name: 'Wyxgruph' });
  expect(traces()).toEqual(
    expect.arrayContaining([
      'utf8 QZXJVKW',
      'utf8 Wyxgruph',
      'utf16le qzxjvkw',
      'utf16le wyxgruph',
    ]),
  );
  index.remove('QZXJVKW');
  expect(traces()).toEqual([]);
  expect(index.save()).toEqual(assets().save());
});

describe('damage', () => {
  const bytes = new SearchIndex(['apple', 'pear']).save();
  const codeOf = (damaged) => {
    try {
      return SearchIndex.load(damaged);
    } catch (error) {
      return error.code;
    }
  };

  test('every truncation is told as one', () => {
    const codes = [...bytes.keys()].map((length) => codeOf(bytes.subarray(0, length)));
    expect(new Set(codes)).toEqual(new Set(['SNAPSHOT_TRUNCATED']));
  });

  test('every flipped bit is refused', () => {
    for (let bit = 0; bit < bytes.length * 8; bit++) {
      const at = bit >> 3;
      const code = codeOf(bytes.with(at, bytes[at] ^ (1 << (bit & 7))));
      const inVersion = at < 12 && bit !== 65 ? 'SNAPSHOT_TOO_NEW' : 'SNAPSHOT_CORRUPT';
      expect(code).toBe(at < 8 ? 'NOT_A_SNAPSHOT' : inVersion);
    }
  });

  test.each([
    [repair(bytes.with(8, 3)), 'SNAPSHOT_TOO_NEW', 'version 3. This release reads up to version 2'],
    [repair(bytes.with(39, 0x7f)), 'SNAPSHOT_CORRUPT', 'a block is missing'],
    [Buffer.concat([bytes, Buffer.from('\n')]), 'SNAPSHOT_CORRUPT', '1 bytes follow'],
    [Buffer.from('symbol,name'), 'NOT_A_SNAPSHOT', 'no snapshot'],
    ['list.ptx', 'INVALID_ARGUMENT', 'Uint8Array'],
  ])('%# names its cause', (damaged, code, words) => {
    expect(() => SearchIndex.load(damaged)).toThrow(failure(code, words));
  });
});

describe('locales', () => {
  const save = (locale) => new SearchIndex(['huizen'], { locale }).save();

  test.each([
    [nl, undefined, 'saved with the locale "nl", and load got no locale'],
    [nl, de, 'load got the locale "de"'],
    [undefined, nl, 'saved with no locale'],
    [[nl, de], nl, '"nl" and "de"'],
    [nl, [nl, de], '"nl" and "de"'],
  ])('a wrong one is refused: %#', (saved, locale, words) => {
    expect(() => SearchIndex.load(save(saved), { locale })).toThrow(
      failure('LOCALE_MISMATCH', words),
    );
  });

  test("each field takes its own from the caller's list", () => {
    const fields = [{ name: 'dutch', locale: nl }, 'english'];
    const bytes = new SearchIndex([{ dutch: 'huizen', english: 'mice' }], {
      fields,
      locale: en,
    }).save();
    for (const options of [{ locale: [en, nl] }, { fields, locale: en }]) {
      expect(SearchIndex.load(bytes, options).count('huis mouse', { match: 'all' })).toBe(1);
    }
  });

  test('a changed stemmer rebuilds the trees', () => {
    const [old, improved] = [/s$/, /(s|en)$/].map((ending) =>
      defineLocale({ code: 'x', stem: (word) => word.replace(ending, '') }),
    );
    const loaded = SearchIndex.load(new SearchIndex(['oxen'], { locale: old }).save(), {
      locale: improved,
    });
    expect(loaded.search('oxs')[0].matches[0].kind).toBe('form');
  });

  test.each([
    ['version', defineLocale({ ...en, version: '2' }), en],
    ['stopwords', defineLocale({ ...en, stopwords: ['zebra'] }), en],
    ['unstemmed words', defineLocale({ ...en, unstemmed: ['zebras'] }), en],
    ['Chinese words', createChinese({ words: ['斑马线'] }), zh],
  ])('other %s rebuild them too, and the same locale does not', (_, changed, original) => {
    const items = Array.from({ length: 5000 }, (_, at) => `item ${at}`);
    const bytes = new SearchIndex(items, { locale: original }).save();
    const rebuilds = (locale) => {
      const onProgress = vi.fn();
      SearchIndex.load(bytes, { locale, onProgress });
      return onProgress.mock.calls.length > 0;
    };
    expect([rebuilds(original), rebuilds(changed)]).toEqual([false, true]);
  });
});

describe('function options', () => {
  const options = {
    fields: [{ name: 'both', get: ({ symbol, name }) => `${symbol} ${name}` }],
    id: ({ symbol }) => symbol.toLowerCase(),
    boost: ({ cap }) => cap,
  };
  const bytes = new SearchIndex(ITEMS, options).save();

  test('are not needed to search, get or remove', () => {
    const index = SearchIndex.load(bytes);
    expect(index.search('m')).toEqual(new SearchIndex(ITEMS, options).search('m'));
    expect([index.get('msft'), index.remove('msft')]).toEqual([ITEMS[0], true]);
  });

  test('are needed to add', () => {
    const added = { symbol: 'X', name: 'Xylo' };
    const index = SearchIndex.load(bytes, { ...options, boost: undefined });
    expect(() => index.add(added)).toThrow(failure('INVALID_OPTION', '"boost" was a function'));
    const whole = SearchIndex.load(bytes, options);
    whole.add(added);
    expect([index.size, whole.get('x')]).toEqual([ITEMS.length, added]);
  });

  test.each([
    [{ id: 'symbol' }, '"id" differs'],
    [{ fields: ['name'] }, 'the field "name" differs'],
    [{ fields: [{ name: 'both', weight: 2 }] }, '"weight" of the field "both" differs'],
  ])('%j is refused', (other, words) => {
    expect(() => SearchIndex.load(bytes, other)).toThrow(failure('INVALID_OPTION', words));
  });
});

test.each(
  [
    [new Date(0), 'item.extra is an instance of Date'],
    [new Map(), 'an instance of Map'],
    [new (class Money {})(), 'an instance of Money'],
    [{ list: [1, NaN] }, 'item.extra.list[1] is NaN'],
    [-0, 'is -0'],
    [1n, 'a bigint'],
    [[undefined], 'item.extra[0] is undefined'],
    [{ toJSON: () => 1 }, 'a function'],
    [new Array(2), 'holes'],
    [Object.assign(new Array(1), { note: 1 }), 'holes, symbols or other'],
    [Object.assign([1], { note: 1 }), 'other properties'],
    [{ [Symbol('key')]: 1 }, 'symbols'],
    [((loop) => Object.assign(loop, { loop }))({}), 'circular'],
  ].map((row) => [row[1], row[0]]),
)('save refuses an item that would change: %s', (words, extra) => {
  const index = new SearchIndex([{ name: 'a' }, { name: 'b', extra }], { fields: ['name'] });
  expect(() => index.save()).toThrow(failure('INVALID_ITEM', words));
  expect(index.size).toBe(2);
});

test('save leaves out a property that is undefined, as JSON does', () => {
  const book = { name: 'Emma', note: undefined, parts: [{ page: 1, title: undefined }] };
  const index = SearchIndex.load(new SearchIndex([book], { fields: ['name', 'note'] }).save());
  expect(index.search('emma')[0].item).toStrictEqual({ name: 'Emma', parts: [{ page: 1 }] });
  expect(Object.keys(book)).toContain('note');
});

// Every release must pass this with the file as it is.
test('a snapshot of format version 1 opens whole', () => {
  const bytes = readFileSync(new URL('fixtures/snapshot-1.ptx', import.meta.url));
  const index = SearchIndex.load(bytes, { locale: [nl, zh] });
  const fresh = new SearchIndex(ITEMS, OPTIONS);
  expect(ITEMS.map(({ symbol }) => index.get(symbol))).toEqual(ITEMS);
  for (const text of ['m', 'mcrsft', 'huis', 'gzmt', 'softwar', 'sofware', 'bank', 'nestle']) {
    expect(index.search(text)).toEqual(fresh.search(text));
  }
  index.upsert({ symbol: 'MSFT', name: 'Renamed' });
  expect([index.size, symbols(index, 'renamed')]).toEqual([ITEMS.length, ['MSFT']]);
});
