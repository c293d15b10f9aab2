// The matchers as plainly as they can be written, for values of lower-case words and no locale.

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a, b, { swaps = true } = {}) {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) rows[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const substitution = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, substitution);
      if (swaps && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        rows[i][j] = Math.min(rows[i][j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

export function isSubsequence(phrase, text) {
  const wanted = [...phrase];
  for (const character of text) if (character === wanted[0]) wanted.shift();
  return wanted.length === 0;
}

const typosFor = (length) => (length >= 7 ? 2 : length >= 4 ? 1 : 0);
const starts = (word) => [...word].map((_, at) => word.slice(0, at + 1));
const withoutVowels = (word) => word[0] + word.slice(1).replace(/[aeiou]/g, '');

function abbreviates(query, word) {
  const vowels = query.length - withoutVowels(query).length;
  if (query.length < 3 || (query.length < 7 && vowels > (query.length > 3 ? 1 : 0))) return false;
  return word[0] === query[0] && isSubsequence(query, word.slice(0, 3 * query.length + 1));
}

/** The words from the first of `words` on that it takes to spell the query, if several. */
function joins(query, words) {
  const spelt = words.map((_, at) => words.slice(0, at + 1).join(''));
  return words[0].length < query.length ? spelt.find((text) => text.startsWith(query)) : undefined;
}

const initialsOf = (words, position) =>
  position === 0 && words.length > 1 ? words.map(([first]) => first).join('') : '';

/** Best first. Each test gets the query, a word, the words from it on, and its position. */
const MATCHERS = [
  ['exact', (query, _, words, at) => at === 0 && words.join(' ') === query],
  ['word', (query, word) => word === query],
  ['prefix', (query, word) => word.startsWith(query)],
  ['joined', (query, _, words) => joins(query, words) === query],
  ['infix', (query, word) => query.length >= 3 && word.includes(query)],
  ['joined', (query, _, words) => joins(query, words) !== undefined],
  ['initials', (query, _, words, at) => initialsOf(words, at) === query],
  [
    'initials',
    (query, _, words, at) => query.length > 1 && initialsOf(words, at).startsWith(query),
  ],
  [
    'abbreviation',
    (query, word) =>
      abbreviates(query, word) &&
      word.length <= 3 * query.length + 1 &&
      withoutVowels(word) === query,
  ],
  ['typo', (query, word) => typosFor(query.length) >= 1 && editDistance(query, word) === 1],
  [
    'typo',
    (query, word) =>
      typosFor(query.length - 1) >= 1 &&
      starts(word).some((start) => editDistance(query, start) === 1),
  ],
  ['abbreviation', abbreviates],
  ['typo', (query, word) => typosFor(query.length) === 2 && editDistance(query, word) === 2],
  [
    'typo',
    (query, word) =>
      typosFor(query.length - 1) === 2 &&
      starts(word).some((start) => editDistance(query, start) === 2),
  ],
];

/** Every hit for a query of one word, in order, by trying each matcher on each word. */
export function scan(values, query) {
  const hits = values.flatMap((item) => {
    const words = item.split(' ');
    for (const [rank, [kind, matches]] of MATCHERS.entries()) {
      const start = words.findIndex((word, at) => matches(query, word, words.slice(at), at));
      if (start >= 0) return [{ item, kind, rank, start }];
    }
    return [];
  });
  hits.sort((a, b) => a.rank - b.rank || a.start - b.start || a.item.length - b.item.length);
  return hits.map(({ item, kind }) => ({ item, kind }));
}
