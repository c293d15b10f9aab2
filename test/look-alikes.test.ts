import { expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { exceptLookAlikes } from '../locales/shared/grammar/look-alikes.js';

test('a listed word gets no keys, and any other gets those of the grammar', () => {
  const lemmasOf = exceptLookAlikes('news\n  lens', (word) => [word.slice(0, -1)]);
  expect(['news', 'lens', 'pens'].map(lemmasOf)).toEqual([[], [], ['pen']]);
});

test.each(['es', 'fr', 'pt', 'it', 'ro', 'ca', 'id', 'tl', 'hi', 'ur', 'bn'])(
  '%s gives no keys to numbers, odd characters and words of another script',
  async (code) => {
    const { keys } = await loadLocale(code);
    expect(['', '2024', '\ud800', 'книги', 'ka'.repeat(2048)].flatMap(keys)).toEqual([]);
  },
);
