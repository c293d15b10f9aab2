import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PathTrie, Trie } from '../src/index.js';
import { listOf, textOf } from './support/arbitraries.js';
import { editDistance } from './support/reference.js';
import { failure } from './support/search.js';

// Two emoji with the same first half, a character that UTF-16 sorts after them, and a lone half.
const key = textOf(['a', 'a', 'b', '\0', '😀', '😁', '\uffff', '\ud83d'], 0, 5);
const points = (text) => [...text].map((character) => character.codePointAt(0));
const hex = (text) =>
  points(text)
    .map((code) => code.toString(16).padStart(6, '0'))
    .join('');
const inOrder = (a, b) => (hex(a) < hex(b) ? -1 : 1);
const startsWith = (text, prefix) => hex(text).startsWith(hex(prefix));

/** A trie and a Map after the same writes, with reads in between that make it pack. */
const written = listOf(fc.tuple(fc.constantFrom('set', 'set', 'delete', 'read'), key), 0, 80).map(
  (steps) => {
    const [trie, map] = [new Trie(), new Map()];
    steps.forEach(([call, one], value) => {
      if (call === 'set') for (const target of [trie, map]) target.set(one, value);
      if (call === 'delete') expect(trie.delete(one)).toBe(map.delete(one));
      if (call === 'read') trie.keys().next();
      expect([trie.size, trie.has(one), trie.get(one)]).toEqual([
        map.size,
        map.has(one),
        map.get(one),
      ]);
    });
    return { trie, map, keys: [...map.keys()].sort(inOrder) };
  },
);
const holds = (name, ...args) => test(name, () => fc.assert(fc.property(written, ...args)));

describe('Trie', () => {
  holds('iterates a prefix in code point order', key, ({ trie, map, keys }, prefix) => {
    const short = [...prefix].slice(0, 2).join('');
    const below = keys.filter((one) => startsWith(one, short));
    expect([...trie]).toEqual(keys.map((one) => [one, map.get(one)]));
    expect([...trie.keys(short)]).toEqual(below);
    expect([...trie.values(short)]).toEqual(below.map((one) => map.get(one)));

    const shared = [...(below[0] ?? '')].map((_, at, all) => all.slice(0, at + 1).join(''));
    const common = shared.findLast((start) => below.every((one) => startsWith(one, start))) ?? '';
    expect(trie.commonPrefix(short)).toBe(below.length > 0 ? common : undefined);
    const cursor = trie.at(short);
    expect(cursor && [cursor.isKey, cursor.isLeaf]).toEqual(
      below.length > 0 || short === ''
        ? [map.has(short), below.every((one) => one === short)]
        : undefined,
    );
  });

  holds(
    'finds the keys in a text',
    textOf(['a', 'b', '😀', '\ud83d'], 0, 8),
    ({ trie, map, keys }, text) => {
      const longest = keys.findLast((one) => startsWith(text, one));
      expect(trie.longestPrefix(text)).toEqual(
        longest === undefined ? undefined : [longest, map.get(longest)],
      );
      const expected = [...text].flatMap((_, at, all) => {
        const start = all.slice(0, at).join('').length;
        return keys
          .filter((one) => one !== '' && startsWith(text.slice(start), one))
          .map((one) => ({ key: one, value: map.get(one), start, end: start + one.length }));
      });
      expect([...trie.matchesIn(text)]).toEqual(expected);
    },
  );

  holds('finds near keys', key, fc.nat(3), ({ trie, map, keys }, word, most) => {
    const expected = keys
      .map((one) => ({
        key: one,
        value: map.get(one),
        distance: editDistance([...word], [...one]),
      }))
      .filter(({ distance }) => distance <= most)
      .sort((a, b) => a.distance - b.distance);
    expect(trie.within(word, most)).toEqual(expected);
  });

  holds(
    'goes on in order after writes',
    listOf(fc.tuple(fc.boolean(), key), 0, 20),
    ({ trie, map }, writes) => {
      const left = [...writes];
      let last = '';
      const following = (first) =>
        [...map.keys()].sort(inOrder).find((one) => first || hex(one) > hex(last));
      let isFirst = true;
      for (const one of trie.keys()) {
        expect(one).toBe(following(isFirst));
        [last, isFirst] = [one, false];
        const [adds, other] = left.pop() ?? [false, one];
        for (const target of [trie, map]) adds ? target.set(other, 0) : target.delete(other);
      }
      expect(following(isFirst)).toBeUndefined();
    },
  );

  test('holds undefined, __proto__ and very long keys', () => {
    const long = 'x'.repeat(300_000);
    const trie = new Trie([
      ['__proto__', undefined],
      [long, 1],
      [`${long}y`, 2],
    ]);
    expect([trie.has('__proto__'), trie.has('constructor')]).toEqual([true, false]);
    expect(trie.commonPrefix('x')).toBe(long);
    expect(trie.within(`${long}z`, 1).map(({ value }) => value)).toEqual([1, 2]);
    expect([new Map(trie).size, trie.has(undefined)]).toEqual([3, false]);
    expect([trie.getOrInsert(long, 5), trie.getOrInsert('new', 5), trie.size]).toEqual([1, 5, 4]);
  });

  test('keeps every key through many writes, and none after they are deleted', () => {
    const trie = new Trie();
    for (let at = 0; at < 10_000; at++) trie.set(`k${at}`, at);
    expect([trie.size, [...trie.keys('k999')].length]).toEqual([10_000, 11]);
    for (const one of trie.keys()) trie.delete(one);
    expect([trie.size, trie.at('k'), trie.at().isLeaf]).toEqual([0, undefined, true]);
  });

  test.each([
    () => new Trie().set(1, 1),
    () => new Trie().keys(null),
    () => new Trie().within('a', -1),
    () => new Trie(['ab']),
    () => new PathTrie().get('a/b'),
  ])('refuses bad input %#', (call) =>
    expect(call).toThrow(failure('INVALID_ARGUMENT', 'must be')),
  );
});

describe('PathTrie', () => {
  const path = listOf(fc.constantFrom('a', 'b', '', 'a,b', '__proto__'), 0, 3);

  test('is a map from paths', () => {
    fc.assert(
      fc.property(listOf(fc.tuple(fc.boolean(), path), 0, 40), path, (writes, asked) => {
        const [trie, map] = [new PathTrie(), new Map()];
        const name = JSON.stringify;
        writes.forEach(([adds, one], value) => {
          if (adds) trie.set(one, value) && map.set(name(one), value);
          else expect(trie.delete(one)).toBe(map.delete(name(one)));
        });
        const isBelow = (one) => name(JSON.parse(one).slice(0, asked.length)) === name(asked);
        const below = new Map([...map].filter(([one]) => isBelow(one)));
        expect(new Map([...trie.entries(asked)].map(([one, value]) => [name(one), value]))).toEqual(
          below,
        );
        expect([...trie.keys(asked)].map(name).sort()).toEqual([...below.keys()].sort());
        expect(new Set(trie.values(asked))).toEqual(new Set(below.values()));
        expect([trie.size, trie.get(asked)]).toEqual([map.size, map.get(name(asked))]);
        // No node outlives its last key.
        expect(trie.at(asked) !== undefined).toBe(below.size > 0 || asked.length === 0);
        const longest = [3, 2, 1, 0]
          .map((length) => asked.slice(0, length))
          .find((one) => map.has(name(one)));
        expect(trie.longestPrefix(asked)).toEqual(longest && [longest, map.get(name(longest))]);
      }),
    );
  });

  test('takes a very long path', () => {
    const long = new Array(100_000).fill('a');
    const trie = new PathTrie([[long, 1]]);
    expect([[...trie].length, trie.delete(long)]).toEqual([1, true]);
  });
});
