import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lexicon as en } from '../lexicons/en.js';
import { lexicon as nl } from '../lexicons/nl.js';
import { splitWords } from '../src/index.js';
import { wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

describe('run-together text', () => {
  test.each([
    ['thisisabunchofwords', 'this is a bunch of words'],
    ["idon'tknowwhatyou'redoing", "i don't know what you're doing"],
    ['idontknowwhatyouredoing', 'i dont know what youre doing'],
    ['#ThrowbackThursday2024', 'Throwback Thursday 2024'],
    ['www.choosespain.com', 'www choose spain com'],
    ['kubernetesisgreat', 'kubernetes is great'],
    ['GOODMORNING 🎉', 'GOOD MORNING 🎉'],
    ['', ''],
  ])('English: %s', (text, expected) => {
    expect(splitWords(text, en).join(' ')).toBe(expected);
  });

  test.each([
    ['ikhebeennieuwefietsgekocht', 'ik heb een nieuwe fiets gekocht'],
    ['tweeideeënovercafés', 'twee ideeën over cafés'],
    ['hetĳsisdun', 'het ĳs is dun'],
  ])('Dutch: %s', (text, expected) => {
    expect(splitWords(text, nl).join(' ')).toBe(expected);
  });

  test('frequencies decide between two readings', () => {
    const words = (rare) => ['now', 'here', 'no', 'where'].map((w) => [w, w === rare ? 1 : 100]);
    expect(splitWords('nowhere', words('no'))).toEqual(['now', 'here']);
    expect(splitWords('nowhere', words('now'))).toEqual(['no', 'where']);
  });

  test('a shipped lexicon takes more words', () => {
    const mine = { ...en, words: [...en.words, 'polytrie'] };
    expect(splitWords('polytrieisfast', mine)).toEqual(['polytrie', 'is', 'fast']);
  });

  test('a bare list may be in any script, and may change between calls', () => {
    const words = ['กาแฟ', '__proto__', ''];
    expect(splitWords('ดื่มกาแฟ', words)).toEqual(['ดื่ม', 'กาแฟ']);
    words.push('ดื่มกาแฟ');
    expect(splitWords('ดื่มกาแฟ', words)).toEqual(['ดื่มกาแฟ']);
  });

  test('an empty lexicon cuts nothing', () => {
    expect(splitWords('twowords', [])).toEqual(['twowords']);
  });
});

describe('compounds', () => {
  const cut = (word, lexicon = nl) => splitWords(word, lexicon, { compounds: true }).join('|');

  test.each([
    'stads|park',
    'boeken|kast',
    'zonne|bloem',
    'Ziekenhuis|opname',
    'arbeidsongeschiktheids|verzekering',
    'pinguïn|soep|vergunning',
  ])('cuts %s', (expected) => {
    expect(cut(expected.replaceAll('|', ''))).toBe(expected);
  });

  test.each(['regering', 'vriendschap', 'ontdekking', 'verstand', 'koningin', 'Qwrtzlpark'])(
    'leaves %s whole',
    (word) => expect(cut(word)).toBe(word),
  );

  test('works in English', () => {
    expect(cut('bookshelf therapist friendship', en)).toBe('book|shelf|therapist|friendship');
  });

  test("takes a user's links and affixes", () => {
    const words = ['Arbeit', 'Zimmer', 'los'];
    expect(cut('Arbeitszimmer', { words })).toBe('Arbeitszimmer');
    expect(cut('Arbeitszimmer arbeitslos', { words, links: ['s'], affixes: ['-los'] })).toBe(
      'Arbeits|zimmer|arbeitslos',
    );
  });
});

test('no letter or digit is lost or changed', () => {
  const letters = (text) => text.match(/[\p{Lu}\p{Ll}\p{Nd}]/gu);
  const text = fc.array(fc.oneof(wildText, fc.constantFrom('stad', 's', 'park', 'ß')));
  fc.assert(
    fc.property(text, fc.boolean(), (parts, compounds) => {
      const words = splitWords(parts.join(''), nl, { compounds });
      expect(words).not.toContain('');
      expect(letters(words.join(''))).toEqual(letters(parts.join('')));
    }),
  );
});

test('a megabyte without a break is cut', () => {
  expect(splitWords('onetwo'.repeat(170_000), ['one', 'two'])).toHaveLength(340_000);
});

test.each([
  [() => splitWords(1, en), 'INVALID_ARGUMENT', 'The text'],
  [() => splitWords('a'), 'INVALID_ARGUMENT', 'polytrie/lexicons/en'],
  [() => splitWords('a', 'en'), 'INVALID_ARGUMENT', 'polytrie/lexicons/en'],
  [() => splitWords('a', [['a', -1]]), 'INVALID_ARGUMENT', 'frequency above 0'],
  [() => splitWords('a', { words: [], link: ['s'] }), 'INVALID_OPTION', '"link"'],
  [() => splitWords('a', en, { compound: true }), 'INVALID_OPTION', '"compound"'],
])('bad input %# is refused', (call, code, message) => {
  expect(call).toThrow(failure(code, message));
});
