import fc from 'fast-check';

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
  { weight: 1, arbitrary: textOf('中国人', 1, 4) },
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
