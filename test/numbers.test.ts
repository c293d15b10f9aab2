import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { loadLocale } from '../locales/index.js';
import { fuzzySearch, SearchIndex, tokenize } from '../src/index.js';
import { find, marked } from './support/search.js';

/** The first hit, with its ranges in brackets. The scan and the trees must agree on all hits. */
function first(items, query, locale) {
  const hits = new SearchIndex(items, { locale }).search(query, { ranking: 'auto' });
  if (query.split(/[ /-]/).length <= 3) expect(fuzzySearch(items, query, { locale })).toEqual(hits);
  const [{ value, ranges }] = hits[0].matches;
  return ranges.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    value,
  );
}

const lines = readFileSync(new URL('fixtures/numbers.jsonl', import.meta.url), 'utf8').trim();

for (const line of lines.split('\n')) {
  const { why, items, fields, locale, query, first } = JSON.parse(line);
  test(why, async () => {
    const own = locale ? [await loadLocale(locale)] : [undefined, en];
    for (const one of own)
      expect(find(items, query, { fields, locale: one })[0]).toBe(items[first]);
  });
}

describe('without a locale', () => {
  test.each([
    ['2.5 mg', ['25 mg', '2,5 mg'], '[2,5] [mg]'],
    ['1000', ['100', 'Lot 1,000'], 'Lot [1,000]'],
    ['1,000', ['100', 'Lot 1000'], 'Lot [1000]'],
    ['1234.56', ['123456', '1.234,56'], '[1.234,56]'],
    ['1,234.56', ['123456', '1.234,56'], '[1.234,56]'],
    ['1234567', ['12,34,567'], '[12,34,567]'],
    ['7,5', ['7,55 m'], '[7,5]5 m'],
    ['14-6-2025', ['14.06.2025'], '[14].[06].[2025]'],
    ['lesson 3', ['Lesson 30', 'Lesson 03'], '[Lesson] [03]'],
    ['lesson 03', ['Lesson 3', 'Lesson 03'], '[Lesson] [03]'],
    ['po931', ['PO-009310', 'PO-000931'], '[PO]-[000931]'],
    ['s02e07', ['S2E17', 'S2E7'], '[S2E7]'],
    ['bowl 58', ['Bowl LVII', 'Bowl LVIII'], '[Bowl] [LVIII]'],
    ['mix', ['1009', 'Trail Mix'], 'Trail [Mix]'],
    ['i', ['Part 1', 'King and I'], 'King and [I]'],
    ['.net', ['Net', 'ASP .NET guide'], 'ASP .[NET] guide'],
    ['--watch', ['watch', 'Use --watch'], 'Use --[watch]'],
    ['20%', ['20', '20% off'], '[20]% off'],
    ['£', ['$5', 'From £5'], 'From [£]5'],
    ['?? operator', ['The || operator', 'The ?? operator'], 'The [??] [operator]'],
    ['barnesnoble', ['Barnes & Noble'], '[Barnes] [&] [Noble]'],
  ])('%s', (query, items, expected) => {
    expect(first(items, query)).toBe(expected);
  });

  test.each([
    ['7,5', '75'],
    ['75', '7,5'],
    ['75', '7.5'],
    ['15l', '1,5 l'],
    ['123456', '1.234,56'],
    ['0.5', '5'],
    ['12', '1/2'],
    ['1.05', '1.5'],
    ['2000', '10 mm'],
    ['??', '|| &&'],
  ])('%s does not find %s', (query, item) => {
    expect(find([item], query)).toEqual([]);
    expect(find([item], query, { locale: en })).toEqual([]);
  });

  test('a symbol between words need not be typed', () => {
    const [hit] = new SearchIndex(['Salt & Stone']).search('salt stone');
    expect([hit.matches[0].kind, marked(hit)]).toEqual(['exact', ['Salt', 'Stone']]);
    expect(find(['Salt & Stone'], '"salt stone"', {}, { syntax: true })).toHaveLength(1);
  });

  test('tokens stay as they are, and further readings are keys', () => {
    const tokens = tokenize('007 & IV 2,5 12').map(({ term, keys }) => [term, ...keys]);
    expect(tokens).toEqual([['007', '7'], ['iv', '4'], ['2,5', '2.5'], ['12']]);
  });
});

describe('notations', () => {
  test.each([
    ['0031 6 1234 5678', ['06-12345687', '06-12345678'], '[06]-[12345678]'],
    ['+44 (0)20 7946 0455', ['020 7946 0455'], '[020] [7946] [0455]'],
    ['0612345678', ['+31612345678'], '+31[612345678]'],
    ['13125550147', ['(312) 555-0147'], '([312]) [555]-[0147]'],
    ['312.555.0147', ['3125550147'], '[3125550147]'],
    ['31 25 55', ['312 555'], '[312] [555]'],
    ['50147', ['555-0147'], '55[5]-[0147]'],
    ['tab .5 mg', ['Tab 5 mg', 'Tab 0.5 mg'], '[Tab] [0.5] [mg]'],
    ['0.25', ['25', '.25'], '.[25]'],
    ['tab 7.50 mg', ['Tab 7 mg', 'Tab 7.5 mg'], '[Tab] [7.5] [mg]'],
    ['tab 7·5 mg', ['Tab 75 mg', 'Tab 7.5 mg'], '[Tab] [7.5] [mg]'],
    ['cplusplus', ['C book', 'C++ book'], '[C++] book'],
    ['50×70', ['50x80', '50x70'], '[50]x[70]'],
    ['50 x 70', ['50 x 80', '50×70'], '[50]×[70]'],
    ['1/2 cup', ['¼ cup', '½ cup'], '[½] [cup]'],
    ['1 1/2 cups', ['½ cups', '1½ cups'], '[1½] [cups]'],
    ['1½ cups', ['1/2 cups', '1 1/2 cups'], '[1] [1]/[2] [cups]'],
    ['½ cup', ['12 cup', '1/2 cup'], '[1]/[2] [cup]'],
    ['f♯ minor', ['F minor', 'F# minor'], '[F#] [minor]'],
    ['c#', ['C basics', 'CSharp basics'], '[CSharp] basics'],
    ['.net', ['dotnet'], '[dotnet]'],
  ])('%s', (query, items, expected) => {
    expect(first(items, query)).toBe(expected);
  });

  test.each([
    ['+1 312 555 0147', '412 555 0147'],
    ['+49301234567', '01.23.45.67.89'],
    ['50x70', '5070'],
    ['½', '12'],
    ['1/2', '12'],
    ['1-25', '125'],
    ['c#', 'C basics'],
    ['dotnet', 'Net income'],
  ])('%s does not find all of %s', (query, item) => {
    expect(find([item], query, {}, { match: 'all' })).toEqual([]);
  });
});

describe('a language', () => {
  test.each([
    ['en', '1,500', ['1.5', '1500'], '[1500]'],
    ['de', '1,500', ['1500', '1,5'], '[1,5]'],
    ['de', '1.500', ['1,5', '1500'], '[1500]'],
    ['de', 'salz und pfeffer', ['Salz Pfeffer', 'Salz & Pfeffer'], '[Salz] [&] [Pfeffer]'],
    ['pl', 'sól & pieprz', ['Sól pieprz', 'Sól i pieprz'], '[Sól] [i] [pieprz]'],
    ['en', 'st john', ['John', 'Saint John'], '[Saint] [John]'],
    ['en', 'mount hood', ['Hood', 'Mt. Hood'], '[Mt]. [Hood]'],
    ['en', '21 pilots', ['Twenty Pilots', 'Twenty One Pilots'], '[Twenty] [One] [Pilots]'],
    ['en', 'twenty one pilots', ['20 Pilots', '21 Pilots'], '[21] [Pilots]'],
    ['en', 'two hundred days', ['2 Days', '100 Days', '200 Days'], '[200] [Days]'],
    ['de', '5000 meilen', ['Tausend Meilen', 'Fünftausend Meilen'], '[Fünftausend] [Meilen]'],
    ['en', 'rocky two', ['Rocky III', 'Rocky II'], '[Rocky] [II]'],
    ['en', 'fifth avenue', ['6th Avenue', '5th Avenue'], '[5th] [Avenue]'],
    ['nl', 'kerkstraat 2', ['Kerkweg 2', 'Kerkstr. 2'], '[Kerkstr]. [2]'],
    ['nl', '22 bomen', ['Twee bomen', 'Tweeëntwintig bomen'], '[Tweeëntwintig] [bomen]'],
    ['de', '3. mann', ['Der erste Mann', 'Der dritte Mann'], 'Der [dritte] [Mann]'],
    ['de', 'berlin hbf', ['Berlin Ost', 'Berlin Hauptbahnhof'], '[Berlin] [Hauptbahnhof]'],
    ['fr', 'bd voltaire', ['Rue Voltaire', 'Boulevard Voltaire'], '[Boulevard] [Voltaire]'],
    [
      'fr',
      '3 mousquetaires',
      ['Deux mousquetaires', 'Trois mousquetaires'],
      '[Trois] [mousquetaires]',
    ],
    ['fr', '75 ans', ['Soixante ans', 'Soixante-quinze ans'], '[Soixante]-[quinze] [ans]'],
    ['es', 'avenida colón', ['Calle Colón', 'Avda. Colón'], '[Avda]. [Colón]'],
    ['es', '2º piso', ['Primer piso', 'Segundo piso'], '[Segundo] [piso]'],
    ['it', 'piazza duomo', ['Via Duomo', 'P.za Duomo'], '[P.za] [Duomo]'],
    ['pt', 'av paulista', ['Rua Paulista', 'Avenida Paulista'], '[Avenida] [Paulista]'],
  ])('%s: %s', async (code, query, items, expected) => {
    expect(first(items, query, await loadLocale(code))).toBe(expected);
  });

  test('ranks the other reading of an ambiguous number second', () => {
    expect(find(['1.5', '1500'], '1,500', { locale: en })).toEqual(['1500', '1.5']);
  });

  test('does not take an article for the number one', async () => {
    expect(find(['un chien'], '1', { locale: await loadLocale('fr') })).toEqual([]);
  });
});
