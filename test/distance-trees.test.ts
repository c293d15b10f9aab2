import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DistanceTree, DistanceTrees } from '../src/index.js';
import { listOf, textOf } from './support/arbitraries.js';
import { editDistance, isSubsequence } from './support/reference.js';
import { failure } from './support/search.js';

const assets = [
  { symbol: 'WBTC', name: 'Wrapped Bitcoin' },
  { symbol: 'BCH', name: 'Bitcoin Cash' },
  { symbol: 'BTC', name: 'Bitcoin' },
  { symbol: 'ETH', name: 'Ether' },
];
const treesOf = (items, options = undefined) =>
  new DistanceTrees(
    [new DistanceTree(items, (a) => a.symbol), new DistanceTree(items, (a) => a.name)],
    options,
  );
const symbols = (results) => results.map(({ item }) => item.symbol);

describe('DistanceTree', () => {
  const tree = new DistanceTree(['Catapult', 'cat', 'car', 'CAT'], (word) => word);

  test('a leaf leads up to the root', () => {
    expect(tree.leaves.map(({ key }) => key)).toEqual(['car', 'catapult']);
    const path = [];
    for (let node = tree.leaves[1]; node; node = node.parent) path.push([node.key, node.values]);
    expect(path).toEqual([
      ['catapult', ['Catapult']],
      ['cat', ['cat', 'CAT']],
      ['ca', []],
      ['', []],
    ]);
    expect(tree.leaves[0].parent).toBe(tree.leaves[1].parent.parent);
  });

  test('contains takes the characters in order, with gaps', () => {
    const contained = ['cal', 'CAL', '', 'lac', 'catt t'].map((phrase) =>
      tree.leaves[1].contains(phrase),
    );
    expect(contained).toEqual([true, true, true, false, false]);
    expect(tree.leaves[1].parent.contains('cal')).toBe(false);
  });

  test('an item may have several keys, or none', () => {
    const items = [['bee', 'BEE', 7], [], [null]];
    const { leaves } = new DistanceTree(items, (keys) => keys);
    expect(leaves.map(({ key, values }) => [key, values])).toEqual([
      ['7', [items[0]]],
      ['bee', [items[0]]],
    ]);
    expect(new DistanceTree([], String).leaves).toEqual([]);
  });
});

describe('DistanceTrees', () => {
  test('sorts tree by tree, with null last', () => {
    expect(treesOf(assets).search('bTc')).toEqual([
      { item: assets[2], distances: [0, 4] },
      { item: assets[0], distances: [1, 12] },
      { item: assets[1], distances: [null, 9] },
    ]);
    expect(symbols(treesOf(assets).search('btc', { limit: 1 }))).toEqual(['BTC']);
    expect(treesOf(assets).search('')).toEqual([]);
  });

  test('agrees with a scan and a full sort', () => {
    const key = textOf(['a', 'b', 'B', '😀', '😁', '\uffff'], 0, 6);
    const small = fc.nat(2);
    const item = fc.record({
      symbol: key,
      name: listOf(key, 0, 3),
      factor: small,
      group: small,
      extra: small,
    });
    const distance = (keys, query, factor) => {
      const holders = [keys]
        .flat()
        .map((one) => one.toLowerCase())
        .filter((one) => isSubsequence(query, one));
      const distances = holders.map((one) => editDistance([...query], [...one], { swaps: false }));
      return holders.length > 0 ? Math.min(...distances) * factor : null;
    };
    const order = ({ item, distances }) => [
      item.group,
      ...distances.map((d) => d ?? 99),
      item.extra,
    ];
    fc.assert(
      fc.property(listOf(item, 0, 60), textOf('ab😀', 1, 3), (items, query) => {
        const expected = items
          .map((item) => ({
            item,
            distances: [item.symbol, item.name].map((keys) => distance(keys, query, item.factor)),
          }))
          .filter(({ distances }) => distances.some((d) => d !== null))
          .sort(
            (a, b) =>
              order(a)
                .map((value, at) => value - order(b)[at])
                .find(Boolean) ?? 0,
          );
        const trees = treesOf(items, {
          factor: (a) => a.factor,
          group: (a) => a.group,
          secondary: (a) => [a.extra],
        });
        expect(trees.search(query)).toEqual(expected);
        expect(trees.search(query, { limit: 5 })).toEqual(expected.slice(0, 5));
      }),
    );
  });

  test('a timer hears of each node that holds the query, each tree and the sort', () => {
    const timings = [];
    const tree = new DistanceTree(['cat', 'catapult', 'cab', 'dog'], String);
    new DistanceTrees([tree], { timer: (timing) => timings.push(timing) }).search('ct');
    const ms = expect.any(Number);
    expect(timings).toEqual([
      { phase: 'node', tree: 0, key: 'catapult', ms },
      { phase: 'node', tree: 0, key: 'cat', ms },
      { phase: 'tree', tree: 0, ms },
      { phase: 'sort', ms },
    ]);
  });

  test('timeoutMs ends a search, and the next one works', () => {
    const trees = treesOf(assets);
    expect(() => trees.search('btc', { timeoutMs: 0 })).toThrow(failure('TIMEOUT', 'timeoutMs'));
    expect(trees.search('btc', { timeoutMs: Infinity })).toHaveLength(3);
  });

  test('a chain of ever longer keys does not overflow the stack', () => {
    const keys = Array.from({ length: 3000 }, (_, at) => 'a'.repeat(at + 1));
    const trees = new DistanceTrees([new DistanceTree([...keys, 'a'.repeat(1e6)], String)]);
    expect(trees.search('aa')).toHaveLength(3000);
  });

  test.each([
    [() => new DistanceTree(assets, 'name'), 'INVALID_ARGUMENT', 'function'],
    [() => new DistanceTree(assets, (a) => a), 'INVALID_ITEM', 'item 0'],
    [() => new DistanceTrees([assets]), 'INVALID_ARGUMENT', 'DistanceTree'],
    [() => treesOf(assets, { factor: 2 }), 'INVALID_OPTION', '"factor"'],
    [() => treesOf(assets, { factor: () => NaN }).search('b'), 'INVALID_OPTION', '"factor"'],
  ])('%s', (call, code, words) => {
    expect(call).toThrow(failure(code, words));
  });
});
