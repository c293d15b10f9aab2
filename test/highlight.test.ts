import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { highlight, highlightParts, snippet } from '../src/index.js';
import { listOf } from './support/arbitraries.js';
import { failure } from './support/search.js';

describe('highlight', () => {
  test('escapes HTML inside and outside the marks', () => {
    expect(highlight(`<b a="'">&`, [[0, 2]])).toBe(
      '<mark>&lt;b</mark> a=&quot;&#39;&quot;&gt;&amp;',
    );
  });

  test('takes ranges in any order, overlapping or too long', () => {
    expect(
      highlightParts('abcdef', [
        [4, 99],
        [1, 2],
        [-1, 1],
        [3, 3],
      ]),
    ).toEqual([
      { text: 'ab', match: true },
      { text: 'cd', match: false },
      { text: 'ef', match: true },
    ]);
  });

  test('refuses what is not a range', () => {
    expect(() => highlight('abc', [0, 1])).toThrow(failure('INVALID_ARGUMENT', '[start, end]'));
  });
});

describe('snippet', () => {
  const value = 'one two three four five six seven eight nine ten';
  const show = (ranges, options) => {
    const part = snippet(value, ranges, options);
    return highlight(part.text, part.ranges);
  };

  test('cuts between words around the match', () => {
    expect(show([[24, 27]], { length: 18 })).toBe('…five <mark>six</mark> seven…');
    expect(show([[45, 48]], { length: 12, ellipsis: '[..] ' })).toBe('[..] nine <mark>ten</mark>');
    expect(show([], { length: 10 })).toBe('one two…');
  });

  test('prefers the stretch with the most matches', () => {
    expect(
      show(
        [
          [0, 3],
          [28, 33],
          [34, 39],
        ],
        { length: 12 },
      ),
    ).toBe('…<mark>seven</mark> <mark>eight</mark>…');
  });

  test('leaves a short value whole', () => {
    expect(snippet(value, [[0, 3]])).toEqual({ text: value, ranges: [[0, 3]] });
  });

  test('keeps the match, the length and whole characters', () => {
    const side = listOf(fc.constantFrom('a', ' ', '😀', 'e\u0301', '中'), 0, 40).map((parts) =>
      parts.join(''),
    );
    fc.assert(
      fc.property(side, side, fc.integer({ min: 3, max: 30 }), (before, after, length) => {
        const marks = [[before.length, before.length + 3]];
        const { text, ranges } = snippet(`${before}HIT${after}`, marks, { length, ellipsis: '' });
        expect(ranges.map((range) => text.slice(...range))).toEqual(['HIT']);
        expect(text.length).toBeLessThanOrEqual(length);
        expect(text).not.toMatch(/\p{Surrogate}|^\u0301|e$/u);
      }),
    );
  });
});
