// It stands here because these tests run after a build, whose files may fail where the source does not.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { loadLocale, localeCodes } from '../../locales/index.js';
import { seeded } from '../../scripts/random.js';
import { LANGUAGES } from '../support/languages.js';

const MADE_UP_WORDS = 5000;

/** The stopwords, and words spliced from them and from their letters, which end as real ones do. */
async function wordsOf(code) {
  const { stopwords } = await loadLocale(code);
  const known = [...stopwords, ...LANGUAGES[code].flat()];
  const letters = known.join('').match(/\p{L}\p{M}*/gu);
  const random = seeded(1);
  const pick = (list) => list[random(list.length)];
  const run = (most) => Array.from({ length: 1 + random(most) }, () => pick(letters)).join('');
  const words = new Set(known);
  while (words.size < known.length + MADE_UP_WORDS) {
    const word = run(7) + (random(2) ? pick(known).slice(-1 - random(4)) : run(3));
    words.add(random(10) ? word : word.toUpperCase());
  }
  return [...words];
}

const lists = await Promise.all(localeCodes.map(async (code) => [code, await wordsOf(code)]));

test.each(['import', 'require'])('by %s, every locale reads thousands of words', (way) => {
  const report = execFileSync(process.execPath, ['test/fixtures/read-words.js', way], {
    input: JSON.stringify(Object.fromEntries(lists)),
  });
  expect(JSON.parse(report)).toEqual(
    Object.fromEntries(lists.map(([code, words]) => [code, { read: words.length, faults: [] }])),
  );
});
