import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HashRangeTrie, Router } from '../src/routing/index.js';
import { listOf } from './support/arbitraries.js';
import { failure } from './support/search.js';

describe('Router', () => {
  const router = new Router();
  for (const route of [
    'GET /',
    'GET /users/:id',
    'POST /users/new',
    'GET /users/me/posts',
    'GET /users/:id/likes',
    '* /files/*path',
    'GET /café',
    'GET /own/:__proto__',
  ]) {
    router.add(...route.split(' '), route);
  }

  test.each([
    ['get', '/?a=/b', 'GET /', {}],
    ['GET', '/users/Ann%2F%C3%A9/', 'GET /users/:id', { id: 'Ann/é' }],
    ['GET', '/users/new', 'GET /users/:id', { id: 'new' }],
    ['GET', '/users/me/likes', 'GET /users/:id/likes', { id: 'me' }],
    ['GET', '/users/:', 'GET /users/:id', { id: ':' }],
    ['PUT', '/files/A/b.txt#top', '* /files/*path', { path: 'A/b.txt' }],
    ['PUT', '/files', '* /files/*path', { path: '' }],
    ['GET', '/caf%C3%A9', 'GET /café', {}],
    ['GET', '/own/x', 'GET /own/:__proto__', JSON.parse('{"__proto__":"x"}')],
  ])('%s %s is %s', (method, path, value, params) => {
    expect(router.match(method, path)).toEqual({
      status: 'found',
      value,
      pattern: value.split(' ')[1],
      params,
    });
  });

  test.each([
    ['DELETE', '/users/new', { status: 'wrong-method', allowed: ['GET', 'POST'] }],
    ['GET', '/users', { status: 'not-found' }],
    ['GET', '/users//likes', { status: 'not-found' }],
    ['GET', '/users/%E0', { status: 'bad-path' }],
  ])('%s %s is no match', (method, path, expected) =>
    expect(router.match(method, path)).toEqual(expected),
  );

  test('gives the route that a scan in order of precedence gives', () => {
    const shape = fc
      .tuple(listOf(fc.constantFrom('a', 'b', ':'), 0, 3), fc.constantFrom([], ['*']))
      .map((parts) => parts.flat());
    const fits = ([part, ...parts], [segment, ...segments]) =>
      part === '*' ||
      (part === undefined || segment === undefined
        ? part === segment
        : [':', segment].includes(part) && fits(parts, segments));
    const rank = (parts) => parts.map((part) => ':*'.indexOf(part) + 1).join('');
    fc.assert(
      fc.property(
        fc.uniqueArray(shape, { selector: String, size: 'medium' }),
        listOf(fc.constantFrom(...'abc'), 0, 4),
        (shapes, path) => {
          const own = new Router();
          for (const parts of shapes)
            own.add(
              'GET',
              `/${parts.map((part, at) => (part === ':' ? `:p${at}` : part)).join('/')}`,
              parts,
            );
          const [best] = shapes
            .filter((parts) => fits(parts, path))
            .sort((a, b) => rank(a).localeCompare(rank(b)));
          expect(own.match('GET', `/${path.join('/')}`).value).toBe(best);
        },
      ),
    );
  });

  test('a very long route matches, and can be removed', () => {
    const path = '/a'.repeat(50_000);
    const own = new Router().add('GET', path, 1);
    expect([
      own.match('GET', path).value,
      own.remove('get', path),
      own.match('GET', path).status,
    ]).toEqual([1, true, 'not-found']);
  });

  test.each([
    ['/users/:name/', 'CONFLICT', '"/users/:id"'],
    ['users', 'INVALID_ARGUMENT', 'start with /'],
    ['/*/a', 'INVALID_ARGUMENT', 'last'],
    ['/:a/:a', 'INVALID_ARGUMENT', 'one name'],
    ['/:a.json', 'INVALID_ARGUMENT', 'whole segment'],
    ['/thumb-:id', 'INVALID_ARGUMENT', 'whole segment'],
    ['/app*', 'INVALID_ARGUMENT', '%2A'],
    ['/100%', 'INVALID_ARGUMENT', '%25'],
  ])('%s is refused', (pattern, code, words) => {
    expect(() => router.add('GET', pattern, 1)).toThrow(failure(code, words));
  });
});

describe('HashRangeTrie', () => {
  const hex = (number) => number.toString(16).padStart(2, '0');

  test('agrees with a table of every hash', () => {
    const range = fc
      .tuple(fc.nat(255), fc.nat(60))
      .map(([from, size]) => [from, Math.min(255, from + size)]);
    fc.assert(
      fc.property(listOf(range, 1, 12), fc.nat(255), fc.nat(255), (ranges, hash, offset) => {
        const [trie, table] = [new HashRangeTrie(), new Array(256).fill(undefined)];
        ranges.forEach(([from, to], server) => {
          const add = () => trie.addRange(hex(from), hex(to), server);
          if (table.slice(from, to + 1).some((one) => one !== undefined))
            expect(add).toThrow(failure('CONFLICT', 'overlaps'));
          else add() && table.fill(server, from, to + 1);
        });
        const shifted = table[(hash + offset) % 256];
        expect(trie.get(`${hex(hash).toUpperCase()}c0de`)).toBe(table[hash]);
        expect([trie.get(hex(hash), hex(offset)), trie.get(hex(hash), offset / 256)]).toEqual([
          shifted,
          shifted,
        ]);
        const free = table.map((server) => (server === undefined ? '.' : 'x')).join('');
        expect(trie.gaps()).toEqual(
          [...free.matchAll(/\.+/g)].map(
            (gap) => `${hex(gap.index)}-${hex(gap.index + gap[0].length - 1)}`,
          ),
        );
      }),
    );
  });

  test('check names the gaps, and bounds may differ in length', () => {
    const trie = new HashRangeTrie({ '0-7f3': 'a', c: 'b' });
    expect(() => trie.check()).toThrow(failure('GAP', '7f4-bff, d00-fff'));
    expect(() =>
      trie.addAll([
        ['7f4-b', 'c'],
        ['a-f', 'd'],
      ]),
    ).toThrow(failure('CONFLICT', 'a-f overlaps 7f4-b'));
    expect(() => trie.addAll({ '7f4-b': 'c', 'd-f': 'd' }).check()).not.toThrow();
    expect(new HashRangeTrie({ '00-ff': 'all' }).get('5')).toBe('all');
  });

  test.each([
    [(trie) => trie.add('80-00', 'a'), 'ends before it starts'],
    [(trie) => trie.add('0x-ff', 'a'), '"00-7f"'],
    [(trie) => trie.get('user-1'), 'hex digits'],
    [(trie) => trie.get('00', 1), 'share of the hash space'],
  ])('refuses bad input %#', (call, words) => {
    expect(() => call(new HashRangeTrie())).toThrow(failure('INVALID_ARGUMENT', words));
  });
});
