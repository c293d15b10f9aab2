import { describe, expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { SearchIndex } from '../src/index.js';
import { find, marked } from './support/search.js';

/** Asserts that the items come back in this order, whichever order they went in. */
function expectOrder(query, items, indexOptions = {}, searchOptions = {}) {
  const options = { limit: Infinity, ...searchOptions };
  expect(find(items, query, indexOptions, options)).toEqual(items);
  expect(find(items.toReversed(), query, indexOptions, options)).toEqual(items);
}

describe('rule 1: more of the words', () => {
  const fruit = ['red apple pie', 'apple red', 'pie'];

  test('most drops words only when no item has them all', () => {
    expect(find(fruit, 'red apple pie')).toEqual(['red apple pie']);
    expect(find(fruit, 'red apple zzz')).toEqual(['red apple pie', 'apple red']);
  });

  test('all and any do what they say', () => {
    expect(find(fruit, 'red apple zzz', {}, { match: 'all' })).toEqual([]);
    expectOrder('red apple pie', fruit, {}, { match: 'any' });
  });

  test("one word of a value serves one of the query's", () => {
    expect(find(['San Jose', 'San Salvador'], 'san s')).toEqual(['San Salvador']);
    expect(find(['人中国人'], '人 人中', {}, { match: 'all' })).toEqual(['人中国人']);
  });

  test('initials take the words that they stand for', () => {
    const all = { match: 'all' };
    expect(find(['2022 World Cup'], 'wc 2022', {}, all)).toEqual(['2022 World Cup']);
    expect(find(['Republic of the Congo'], 'rc congo', {}, all)).toEqual([]);
  });

  test('a stopword helps, never excludes and never makes a hit alone', () => {
    expectOrder('the matrix', ['The Matrix Reloaded', 'Matrix'], { locale: en }, { match: 'all' });
    expect(find(['The Doors'], 'the matrix', { locale: en }, { match: 'any' })).toEqual([]);
  });

  test('all holds past the words that rank', () => {
    const words = Array.from({ length: 80 }, (_, at) => `${1000 + at}`);
    const items = [words.slice(0, 79).join(' '), words.join(' ')];
    expect(find(items, items[1], {}, { match: 'all' })).toEqual([items[1]]);
  });
});

describe('rule 2: the better match', () => {
  test('the kinds in order', () => {
    const ladder = [
      ['Starting', 'exact'],
      ['a starting gun', 'word'],
      ['coldStarting', 'word'],
      ['started', 'form'],
      ['startingpoint', 'prefix'],
      ['star ting', 'joined'],
      ['restarting', 'infix'],
      ['Sun Tea And Rum To Ice New Gin', 'initials'],
      ['strating', 'typo'],
      ['stratingpoint', 'typo'],
      ['stairsteppings', 'abbreviation'],
      ['sporting', 'typo'],
    ];
    const items = ladder.map(([item]) => item);
    const hits = new SearchIndex(items.toReversed(), { locale: en }).search('starting', {
      limit: 20,
    });
    expect(hits.map(({ item, matches }) => [item, matches[0].kind])).toEqual(ladder);
  });

  test('a word without its vowels beats a typo', () => {
    expectOrder('prmss', ['Promises', 'Press']);
  });

  test('the typed accent beats the folded one', () => {
    expectOrder('resume', ['resume', 'résumé']);
    expectOrder('má', ['a long má', 'ma x']);
    expectOrder('rés', ['résumés', 'resume']);
  });

  test.each([
    ['cat', 'cot'],
    ['2024', '2023'],
    ['15', '1.5 mg'],
    ['ab1234', 'ab1235'],
    ['xq7zk9', 'route 7'],
    ['qwertyuiop', 'Microsoft'],
    ['安全', '这是一份安装指南'],
  ])('%s does not find %s', (query, value) => {
    expect(find([value], query)).toEqual([]);
  });

  test.each([
    ['micro', 'Microsoft', 'prefix', ['Micro']],
    ['soft', 'Microsoft', 'infix', ['soft']],
    ['mcrsft', 'Microsoft', 'abbreviation', ['M', 'cr', 's', 'ft']],
    ['mircos', 'Microsoft', 'typo', ['Micros']],
    ['mirco', 'Microsoft', 'typo', ['Micro']],
    ['micros0ft', 'Microsoft', 'typo', ['Microsoft']],
    ['nicrosfot', 'Microsoft', 'typo', ['Microsoft']],
    ['micro soft', 'Microsoft Corp', 'split', ['Microsoft']],
    ['j k rowl', 'JK Rowling', 'split', ['JK', 'Rowl']],
    ['bankofam', 'Bank of America', 'joined', ['Bank', 'of', 'Am']],
    ['usa', 'United States of America', 'initials', ['U', 'S', 'A']],
    ['yielmdax', 'YieldMax ETF', 'typo', ['YieldMax']],
    ['YIELDmax', 'YieldMax ETF', 'word', ['YieldMax']],
    ['userName', 'name of user', 'word', ['name', 'user']],
    ['nodejs', 'Node.js guide', 'word', ['Node.js']],
    ['nodej', 'Node.js guide', 'prefix', ['Node.j']],
    ['ivoire', "Côte d'Ivoire", 'word', ['Ivoire']],
    ['1.2', 'v 1.25', 'prefix', ['1.2']],
    ['stras', 'Straßenbahn', 'prefix', ['Straß']],
    ['senba', 'Straßenbahn', 'infix', ['ßenba']],
    ['cafe', 'Cafe\u0301s', 'prefix', ['Cafe\u0301']],
    ['cream', 'cream on creamy cream', 'word', ['cream', 'cream']],
    ['กรุง', 'กรุงเทพมหานคร', 'prefix', ['กรุง']],
    ['अंडो', 'अंडोरा', 'prefix', ['अंडो']],
    ['🍳', 'egg 🍳', 'word', ['🍳']],
    ['학교', '고등학교', 'infix', ['학교']],
    ['份安', '这是一份安装指南', 'infix', ['份安']],
    ['北京图书馆', '北京的图书馆', 'word', ['北京', '图书馆']],
    ['ｺｰﾋｰ', 'コーヒー豆', 'word', ['コーヒー']],
  ])('%s finds %s', (query, value, kind, text) => {
    const [hit] = new SearchIndex([value]).search(query);
    expect([hit.matches[0].kind, marked(hit)]).toEqual([kind, text]);
  });

  test('typos and abbreviations switch off separately, per field', () => {
    const items = [{ a: 'Microsoft Game Pass' }, { b: 'Microsoft Game Pass' }];
    const fields = [
      { name: 'a', typos: false },
      { name: 'b', abbreviations: false },
    ];
    expect(find(items, 'microsfot', { fields })).toEqual([items[1]]);
    expect(find(items, 'mcrsft', { fields })).toEqual([items[0]]);
    expect(find(items, 'mgp', { fields })).toEqual([items[0]]);
  });
});

describe('rule 3: the earlier field', () => {
  test('order only breaks ties', () => {
    const items = [{ a: 'the big river' }, { b: 'river bed' }, { a: 'riverside' }];
    expectOrder('river', items, { fields: ['a', 'b'] });
  });

  test("a heavy field's prefix beats a light field's whole value", () => {
    const fields = ['a', { name: 'b', weight: 3 }];
    expectOrder('river', [{ b: 'riverside' }, { a: 'river' }], { fields });
  });

  test('it is no more than a tie beside a very heavy field', () => {
    const fields = [{ name: 'a', weight: 1e4 }, 'b', 'c', 'd'];
    expectOrder('cafe', [{ d: 'cafe' }, { b: 'café' }], { fields });
  });

  test('matches name their field, the strongest first', () => {
    const index = new SearchIndex([{ symbol: 'SOLX', name: 'Sol' }], {
      fields: ['symbol', 'name'],
    });
    expect(index.search('sol')[0].matches).toEqual([
      { field: 'name', value: 'Sol', ranges: [[0, 3]], kind: 'exact' },
      { field: 'symbol', value: 'SOLX', ranges: [[0, 3]], kind: 'prefix' },
    ]);
  });
});

describe('rules 4 and 5', () => {
  test('adjacent, in order, near the start', () => {
    expectOrder('red fox', ['red fox x x', 'x red fox', 'fox red x', 'red x fox', 'red x x fox']);
  });

  test('a phrase late in a long value is still adjacent', () => {
    expectOrder('red fox', [`${'red x '.repeat(100)}red fox`, 'red x fox']);
  });

  test('boost, then the shorter matched value, then insertion', () => {
    const items = [
      { name: 'Paris, a long name', people: 9 },
      { name: 'Paris a', note: 'a note that is long' },
      { name: 'Paris bb' },
      { name: 'Paris c', people: -1 },
    ];
    expectOrder('paris', items, { fields: ['name', 'note'], boost: 'people' });
    expect(find(['Paris b', 'Paris a'], 'paris')).toEqual(['Paris b', 'Paris a']);
  });

  test('of an array, the best element counts', () => {
    expectOrder('foo', [{ tags: ['foo', 'foo!!!'] }, { tags: 'foo!' }], { fields: ['tags'] });
  });

  test('boost never beats a better match', () => {
    expectOrder('pari', ['Pari', 'Paris'], { boost: (name) => name.length * 1e9 });
  });
});
