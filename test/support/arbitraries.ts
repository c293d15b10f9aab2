import fc from 'fast-check';
import { en } from '../../locales/en/index.js';
import { zh } from '../../locales/zh/index.js';

// Few letters, so that near misses are everywhere.
export const textOf = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });

export const listOf = (element, minLength, maxLength) =>
  fc.array(element, { minLength, maxLength, size: 'max' });

export const phraseOf = (word, maxWords) =>
  listOf(word, 1, maxWords).map((words) => words.join(' '));

/** Short words that repeat often, with capitals, accents, stopwords and text without spaces. */
export const mixedWord = fc.oneof(
  { weight: 6, arbitrary: textOf('abs', 1, 3) },
  { weight: 3, arbitrary: textOf('abst', 4, 8) },
  { weight: 2, arbitrary: textOf("abéBA1.'", 1, 5) },
  // Read as ba, ba, a, sa, and sha or xia.
  { weight: 2, arbitrary: textOf('八把阿撒厦', 1, 5) },
  { weight: 1, arbitrary: fc.constantFrom('the', 'of', 'bats', 'batting') },
);

/** Anything at all, lone surrogates and every kind of joiner included. */
export const wildText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 30 }),
  listOf(
    fc.constantFrom(
      ...'aBßœİﬁＡ1½.,\'’&+#-_" 中ｺﾞกั한👩🍳🇳𠮷',
      ...['\u0301', '\u200d', '\ufe0f', '\u00ad', '\u0640', '\ud83d', '\udc00', '\0', '\n'],
    ),
    0,
    14,
  ).map((parts) => parts.join('')),
);

export const item = fc.record({
  title: phraseOf(mixedWord, 4),
  tags: listOf(phraseOf(mixedWord, 2), 0, 2),
  stars: fc.constantFrom(0, 0, 1, 2),
});
/** Without ids, the clock decides an item's partition on Redis, so a seed would not repeat a run. */
export const numberedItems = (minLength, maxLength) =>
  listOf(item, minLength, maxLength).map((items) => items.map((one, id) => ({ ...one, id })));
export const indexOptions = fc.record({
  fields: fc.constantFrom(1, 1, 0.5, 1.25, 3).map((weight) => ['title', { name: 'tags', weight }]),
  locale: fc.constantFrom(undefined, en, zh, [en, zh]),
  boost: fc.constantFrom(undefined, 'stars'),
});
export const match = fc.constantFrom('most', 'all', 'any');
export const query = phraseOf(mixedWord, 3);
