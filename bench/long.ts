// Usage: npm run bench -- long
// Queries of 64 words on one value of a megabyte: made-up prose, and the text that is hardest on each kind of match.
import { compare } from './compare.js';

/** A locale, and expressions for the value and the query. */
const CASES: Record<string, [locale: string, value: string, query: string]> = {
  prose: ['en', 'fill(latin)', 'ask(latin)'],
  'prose, as an array of words': ['en', 'fill(latin).split(" ")', 'ask(latin)'],
  Chinese: ['zh', 'fill(han, "")', 'ask(han)'],
  'Japanese, by romaji': ['ja', 'fill(kana, "")', 'ask(latin)'],
  'Japanese, by unknown kana': ['ja', 'fill(kana, "")', 'ask(() => kana() + kana() + kana())'],
  'one letter, repeated': ['en', 'fill(() => "a")', 'ask(() => "a")'],
  numbers: ['en', 'fill(() => draw("0123456789", 1, 4))', 'ask(() => "1")'],
  'distinct words of two letters': [
    'en',
    'fill(() => draw("ab", 8, 30))',
    'ask(() => draw("ab", 2, 12))',
  ],
};

const script = ([code, value, query]: readonly string[]): string => `
  const { SearchIndex } = await import('polytrie');
  const { ${code}: locale } = await import('polytrie/locales/${code}');
  let seed = 7;
  const below = (end) => (seed = (seed * 48271) % 2147483647) % end;
  const draw = (pieces, least, most) =>
    Array.from({ length: least + below(most - least + 1) }, () => pieces[below(pieces.length)]).join('');
  /** Draws from 8,000 words by Zipf's law. */
  const vocabulary = (pieces) => {
    const words = Array.from({ length: 8000 }, () => draw(pieces, 1, 4));
    return () => words[Math.floor(8000 ** (below(1e6) / 1e6)) - 1];
  };
  const latin = vocabulary('ka ki ku ko sa shi su ta te to na ni no ma mi ra ri ro an in'.split(' '));
  const han = vocabulary('中国北京上海大学人民是的一安里我们在有个天地生');
  const kana = vocabulary('かきくこさしすたてとなにのまみらりろ東京大学日本人山川');
  const ask = (word) => Array.from({ length: 64 }, word).join(' ');
  function fill(word, between = ' ') {
    const words = [];
    for (let bytes = 0; bytes < 1e6; bytes += Buffer.byteLength(words.at(-1) + between)) words.push(word());
    return words.join(between);
  }

  const index = new SearchIndex([{ text: ${value} }], { fields: ['text'], locale });
  const query = ${query};
  const time = (run) => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  index.search('warm');
  report([
    time(() => index.search(query)),
    time(() => index.search(query, { ranking: 'relevance' })),
    time(() => index.suggest(query)),
  ]);`;

compare(
  ['search, ms of CPU', 'by relevance', 'suggest'],
  Object.fromEntries(Object.entries(CASES).map(([name, parts]) => [name, script(parts)])),
  '',
  1,
);
