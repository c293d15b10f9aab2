import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { nl } from '../locales/nl/index.js';
import { defineLocale, removeStopwords, tokenize } from '../src/index.js';
import { wildText } from './support/arbitraries.js';
import { failure, find } from './support/search.js';

const terms = (text, locale = undefined) => tokenize(text, locale).map(({ term }) => term);

describe('without a locale', () => {
  test.each([
    ['Hello, wide-open World!', 'hello wide open world'],
    ['Łódź Tromsø Straße cœur Þór İzmir', 'lodz tromso strasse coeur thor izmir'],
    ['ＡＢＣ１２ ﬁne Ⅳ', 'abc 12 fine iv'],
    ['Cafe\u0301 co\u00adoperate', 'cafe cooperate'],
    ['ΟΔΌΣ οδός', 'οδοσ οδοσ'],
    ['getUserName HTMLParser', 'get user name html parser'],
    ['ETFs IJssel', 'etfs ijssel'],
    ['utf8 3D 1.5x 1,000', 'utf 8 3 d 1.5 x 1,000'],
    ['C++ C# C++11 a+b S24+ 1+1', 'c++ c# c++ 11 a b s 24+ 1 1'],
    ['Node.js U.S.A. AT&T. Next', 'node.js u.s.a at&t next'],
    ["don't don’t 'quoted' O'Brien", "don't don't quoted o'brien"],
    ['snake_case', 'snake case'],
    ['हिन्दी किताब', 'हिन्दी किताब'],
    ['דָּבָר دَرَسَ', 'דבר درس'],
    ['한국어 공부', '한국어 공부'],
    ['安装指南OK', '安装 指南 ok'],
    ['&&& … \ud800', ''],
  ])('%s', (text, expected) => {
    expect(terms(text).join(' ')).toBe(expected);
  });

  test('every Latin letter folds as its decomposed form does', () => {
    const letters = Array.from({ length: 0x2000 }, (_, code) => String.fromCharCode(code));
    const words = letters
      .filter((letter) => /\p{sc=Latin}/u.test(letter))
      .map((letter) => `${letter}x`);
    // A soft hyphen is dropped, but takes a word off the quick path for plain Latin.
    expect(terms(words.join(' '))).toEqual(terms(words.join('\u00ad ').normalize('NFD')));
  });

  test('an emoji is one token, however many code points it has', () => {
    const tokens = tokenize('a👩🏽‍🍳🇳🇱🇧🇪❤️™');
    expect(tokens.map(({ text }) => text)).toEqual(['a', '👩🏽‍🍳', '🇳🇱', '🇧🇪', '❤️']);
    expect(tokens.map(({ kind }) => kind)).toEqual(['word', 'emoji', 'emoji', 'emoji', 'emoji']);
    expect(terms('👍🏽 ❤️')).toEqual(terms('👍 ❤'));
  });

  test('offsets point into the original, in order', () => {
    fc.assert(
      fc.property(wildText, (text) => {
        let end = 0;
        tokenize(text).forEach((token, position) => {
          expect(token).toMatchObject({ text: text.slice(token.start, token.end), position });
          expect(token.start).toBeGreaterThanOrEqual(end);
          expect(token.term).not.toBe('');
          end = token.end;
        });
      }),
    );
  });

  test('long text without spaces loses no character', () => {
    const text = '这是一份安装指南𠮷'.repeat(500);
    expect(
      tokenize(text)
        .map((token) => token.text)
        .join(''),
    ).toBe(text);
  });
});

describe('English', () => {
  test('a token has every property', () => {
    expect(tokenize('The Cafés 42', en)).toEqual([
      {
        text: 'The',
        term: 'the',
        stem: 'the',
        keys: [],
        start: 0,
        end: 3,
        position: 0,
        kind: 'word',
        stop: true,
      },
      {
        text: 'Cafés',
        term: 'cafes',
        stem: 'cafe',
        keys: [],
        start: 4,
        end: 9,
        position: 1,
        kind: 'word',
        stop: false,
      },
      {
        text: '42',
        term: '42',
        stem: '42',
        keys: [],
        start: 10,
        end: 12,
        position: 2,
        kind: 'number',
        stop: false,
      },
    ]);
  });

  test('a stopword keeps its apostrophe and its accents', () => {
    expect(tokenize('we’ll well thé', en).map(({ stop }) => stop)).toEqual([true, false, false]);
  });

  test('removeStopwords gives back the form that it was given', () => {
    expect(removeStopwords('The cat is on the mat, or is it?', en)).toBe('cat mat,?');
    expect(removeStopwords('call isEmpty\nof course', en)).toBe('call isEmpty\ncourse');
    expect(removeStopwords(['The', 'cat'], en)).toEqual(['cat']);
  });

  test.each([
    ['a state-of-the-art mother-in-law', 'state-of-the-art mother-in-law', en],
    ['mail it to me@example.com - or is_it', 'mail me@example.com - is_it', en],
    ["'s Ochtends in 's-Hertogenbosch met 't kind", "Ochtends 's-Hertogenbosch kind", nl],
  ])('removeStopwords keeps longer words whole: %s', (text, expected, locale) => {
    expect(removeStopwords(text, locale)).toBe(expected);
  });
});

describe('defineLocale', () => {
  const toy = defineLocale({
    code: 'x-toy',
    normalize: (text) => text.replaceAll('I', 'ı'),
    stopwords: ['VE'],
    stem: (word) => word.replace(/lar$/, ''),
    keys: (word) => (word === 'went' ? ['gö'] : undefined),
    segment: (text) => text.match(/.{1,3}/gu),
  });

  test('every step takes part', () => {
    expect(tokenize('KITAPlar ve went 一二三四', toy)).toMatchObject([
      { term: 'kita' },
      { term: 'plar', stem: 'p' },
      { stop: true },
      { keys: ['go'] },
      { text: '一二三' },
      { text: '四' },
    ]);
    expect(find(['went home'], 'go', { locale: toy })).toEqual(['went home']);
  });

  test('a locale can be changed by spreading it', () => {
    const keepsAll = defineLocale({ ...en, stopwords: [] });
    expect(tokenize('the cats', keepsAll)).toMatchObject([{ stop: false }, { stem: 'cat' }]);
  });

  test('a segmenter that drops text loses none', () => {
    expect(terms('一二三', defineLocale({ code: 'x', segment: () => ['一'] }))).toEqual([
      '一',
      '二三',
    ]);
  });

  test('a list of locales gives a word the forms of each', () => {
    const options = { locale: [en, toy] };
    expect(find(['running', 'went'], 'runs', options)).toEqual(['running']);
    expect(find(['running', 'went'], 'go', options)).toEqual(['went']);
  });

  test.each([
    [() => defineLocale({}), 'INVALID_OPTION', '"code"'],
    [() => defineLocale({ code: 'x', stemmer: String }), 'INVALID_OPTION', '"stemmer"'],
    [() => defineLocale({ code: 'x', stopwords: 'the' }), 'INVALID_OPTION', '"stopwords"'],
    [() => tokenize('text', 'en'), 'INVALID_ARGUMENT', 'polytrie/locales/en'],
    [() => tokenize('a', defineLocale({ code: 'x', stem() {} })), 'INVALID_OPTION', '"stem"'],
    [() => tokenize(null), 'INVALID_ARGUMENT', 'must be a string'],
  ])('%s', (call, code, words) => {
    expect(call).toThrow(failure(code, words));
  });
});
