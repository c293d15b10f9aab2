import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLocale, localeCodes } from '../locales/index.js';
import { defineLocale, SearchIndex, tokenize } from '../src/index.js';
import { wildText } from './support/arbitraries.js';
import { LANGUAGES } from './support/languages.js';
import { failure, find, marked } from './support/search.js';

const manual = readFileSync(new URL('../docs/languages.md', import.meta.url), 'utf8');

describe.each(localeCodes)('%s', (code) => {
  const [stopword, content, ...pairs] = LANGUAGES[code];

  test('has its code, and a row in the manual', async () => {
    expect((await loadLocale(code)).code).toBe(code);
    expect(manual).toContain(`| \`${code}\``);
  });

  test('tells a stopword from a content word', async () => {
    const tokens = tokenize(`${stopword} ${content}`, await loadLocale(code));
    expect(tokens.map(({ stop }) => stop)).toEqual([true, false]);
  });

  test.each(pairs)('%s finds %s', async (query, value) => {
    const [hit] = new SearchIndex([value], { locale: await loadLocale(code) }).search(query);
    expect(['exact', 'word', 'form']).toContain(hit?.matches[0].kind);
  });

  test('any text keeps its offsets and finds itself', async () => {
    const locale = await loadLocale(code);
    const text = fc
      .tuple(wildText, fc.constantFrom(...pairs.flat()), wildText)
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, (value) => {
        for (const token of tokenize(value, locale)) {
          expect(value.slice(token.start, token.end)).toBe(token.text);
          expect([token.term, token.stem]).not.toContain('');
        }
        expect(find([value], value, { locale })).toEqual([value]);
      }),
      { numRuns: 40 },
    );
  });

  test('a giant word is searched whole', async () => {
    const word = content.repeat(20_000);
    expect(find([word], content, { locale: await loadLocale(code) })).toEqual([word]);
  });
});

test.each([
  ['ru', 'мой', 'мои'],
  ['uk', 'її', 'іі'],
  ['hi', 'कम', 'काम'],
  ['th', 'ป่า', 'ป้า'],
  ['ja', 'か', 'が'],
])('%s keeps %s apart from %s', async (code, a, b) => {
  const locale = await loadLocale(code);
  expect(tokenize(a, locale)[0].term).not.toBe(tokenize(b, locale)[0].term);
});

test.each(['homme', 'hom'])('an elided word is not marked with %s', async (query) => {
  const index = new SearchIndex(["Le droit de l'homme"], { locale: await loadLocale('fr') });
  expect(marked(index.search(query)[0])).toEqual([query]);
});

test.each([
  ['th', 'นักท่องเที่ยวเดินทางมาเยี่ยมชมประเทศไทย'],
  ['ja', '東京のインターナショナルスクールに通っています'],
])('by default, a long run of %s is cut as the platform cuts it whole', (code, sentence) => {
  const { segment } = defineLocale({ code });
  const whole = new Intl.Segmenter(code, { granularity: 'word' });
  for (let from = 0; from < sentence.length; from++) {
    const text = sentence.repeat(20).slice(from);
    expect(segment(text)).toEqual(Array.from(whole.segment(text), (one) => one.segment));
  }
});

test('loadLocale takes tags as systems give them, and lists the codes for any other', async () => {
  const locales = await Promise.all(['nl-BE', 'pt_BR.UTF-8', 'NO'].map(loadLocale));
  expect(locales.map(({ code }) => code)).toEqual(['nl', 'pt', 'nb']);
  await expect(loadLocale('constructor')).rejects.toThrow(
    failure('INVALID_ARGUMENT', 'af, ar, bg'),
  );
});

test('loadLocale gives the light Chinese locale only for its own code', async () => {
  const locales = await Promise.all(['zh-light', 'ZH_Light', 'zh', 'zh-TW'].map(loadLocale));
  expect(locales.map(({ code }) => code)).toEqual(['zh-light', 'zh-light', 'zh', 'zh']);
});

test('importing one locale bundles no other', () => {
  const { metafile } = buildSync({
    entryPoints: ['locales/ro/index.ts'],
    bundle: true,
    write: false,
    metafile: true,
  });
  const languages = Object.keys(metafile.inputs).filter((path) =>
    /^locales\/(?!shared)|stemmers/.test(path),
  );
  const codes = languages.map((path) => /^locales\/(\w+)|(\w+)\.js$/.exec(path).slice(1).join(''));
  expect(new Set(codes)).toEqual(new Set(['ro']));
});

describe('an index with several locales', async () => {
  const all = await Promise.all(localeCodes.map(loadLocale));
  const samples = localeCodes.flatMap((code) => LANGUAGES[code].slice(2));
  const values = samples.map(([, value]) => value);
  const indexes = [all, all.toReversed()].map((locale) => new SearchIndex(values, { locale }));
  const pick = (...codes) => all.filter(({ code }) => codes.includes(code));

  test.each(samples)('%s finds %s among every language, in any order', (query, value) => {
    for (const index of indexes) {
      const hit = index.search(query, { limit: Infinity }).find(({ item }) => item === value);
      expect(['exact', 'word', 'form']).toContain(hit?.matches[0].kind);
    }
  });

  test.each([
    ['ja', 'たわ', '東京タワー', 'タワ'],
    ['he', 'שלום', 'שלומית', 'שלומ'],
  ])("%s's folding also holds for a part of a word: %s", (code, query, value, part) => {
    const [hit] = new SearchIndex([value], { locale: pick('en', code) }).search(query);
    expect(marked(hit)).toEqual([part]);
  });

  test.each([
    ['ar fa', 'المعلمين', ['معلم']],
    ['en tr', 'city', ['big CITIES']],
    ['de nl', 'koe', ['koeien']],
  ])('%s do not spoil each other: %s', (codes, query, expected) => {
    const locale = pick(...codes.split(' '));
    expect(find(['kop', ...expected], query, { locale })).toEqual(expected);
  });

  test("one language's folding is only a further form in another", () => {
    const [hit] = new SearchIndex(['bok'], { locale: pick('de', 'nl') }).search('boek');
    expect(hit.matches[0].kind).toBe('form');
  });

  test('a stopword of one language is still found as a word of another', () => {
    const items = ['Hard times', 'Die Hard', 'Die Häuser', 'War and Peace', 'Peace'];
    const locale = pick('de', 'en');
    expect(find(items, 'die hard', { locale })[0]).toBe('Die Hard');
    expect(find(items, 'wars', { locale })).toEqual(['War and Peace']);
    expect(find(items, 'haus', { locale })[0]).toBe('Die Häuser');
  });

  test("one language's letter rules leave another's stopwords alone", () => {
    const items = ['Haus', 'Rain'];
    expect(find(items, 'für Haus', { locale: pick('de', 'he') }, { match: 'all' })).toEqual([
      'Haus',
    ]);
    expect(find(items, 'In rain', { locale: pick('en', 'tr') }, { match: 'all' })).toEqual([
      'Rain',
    ]);
  });
});
