import { describe, expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';

const toMarked = ({ matches: [{ value, ranges }] }) =>
  ranges.reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`,
    value,
  );

/** The hits with their ranges in brackets. An index, one that grew, and a scan must agree on them. */
async function search(code, items, query, options = {}) {
  const locale = await loadLocale(code);
  const hits = new SearchIndex(items, { locale }).search(query, options);
  const grown = new SearchIndex([], { locale });
  for (const item of items) {
    grown.add(item);
    grown.search(query);
  }
  expect(grown.search(query, options)).toEqual(hits);
  if (!options.ranking) expect(fuzzySearch(items, query, { locale, ...options })).toEqual(hits);
  return hits.map(toMarked);
}

const plain = (marked) => marked.replace(/[[\]]/g, '');

describe('a compound finds its parts', () => {
  test.each([
    ['de', 'Kinderschuhe', '[Schuhe] für [Kinder]'],
    ['de', 'Kinderschuh', 'Ein [Kind] braucht neue [Schuhe]'],
    ['de', 'Arbeitszimmer', '[Zimmer] für die [Arbeit]'],
    ['de', 'Schulbuch', '[Bücher] für die [Schule]'],
    ['de', 'Olivenöl', '[Öl] aus [Oliven]'],
    ['de', 'Buecherregal', '[Regal] für ein [Buch]'],
    ['nl', 'kinderfiets', '[Fietsen] voor een [kind]'],
    ['nl', 'stadspark', 'Het [park] van de [stad]'],
    ['sv', 'barnböcker', 'En [bok] för [barn]'],
    ['sv', 'gatukök', '[Köket] på [gatan]'],
    ['da', 'børnebog', '[Bøger] til et [barn]'],
    ['nb', 'arbeidsklær', '[Klær] til [arbeid]'],
    ['fi', 'lastenkengät', '[Kenkä] pienelle [lapselle]'],
    ['fi', 'ihmisoikeudet', '[Oikeus] kuuluu [ihmiselle]'],
    ['af', 'kinderskoene', '[Skoen] vir [kinders]'],
    ['et', 'lasteraamat', '[Raamatud] [lastele]'],
  ])('%s: %s', async (code, query, marked) => {
    expect(await search(code, ['Lorem ipsum', plain(marked)], query)).toEqual([marked]);
  });

  test('one part is not enough, and neither are two that lie far apart', async () => {
    const far =
      'Schuhe kaufen wir seit Jahren immer in dem kleinen Laden neben dem Haus der Kinder';
    const items = ['Schuhe für Damen', 'Bücher für Kinder', far, 'Schuhe für Kinder'];
    expect(await search('de', items, 'Kinderschuhe')).toEqual(['[Schuhe] für [Kinder]']);
  });

  test('the parts must be in one value', async () => {
    const locale = await loadLocale('de');
    const items = [{ tags: ['Schuhe', 'Kinder'] }, { tags: ['Kinder', 'Schuhe'] }];
    expect(new SearchIndex(items, { fields: ['tags'], locale }).search('Kinderschuhe')).toEqual([]);
  });

  test('they rank below the typed spelling and above a typo', async () => {
    const items = ['Kinderschule', 'Schuhe für Kinder', 'Kleinkinderschuhe', 'Rote Kinderschuhe'];
    expect(await search('de', items, 'Kinderschuhe')).toEqual([
      'Rote [Kinderschuhe]',
      'Klein[kinderschuhe]',
      '[Schuhe] für [Kinder]',
      '[Kinderschule]',
    ]);
  });

  test('another word of the query may stand between them', async () => {
    const items = ['Schuhe für Kinder', 'Schuhe aus Leder für Kinder'];
    expect(await search('de', items, 'Kinderschuhe Leder')).toEqual([
      '[Schuhe] aus [Leder] für [Kinder]',
    ]);
  });

  test('they count by relevance too', async () => {
    const items = ['Schuhe für Damen', 'Schuhe für Kinder', 'Schuhe, Schuhe und Kinder'];
    const hits = await search('de', items, 'günstige Kinderschuhe', { ranking: 'relevance' });
    expect(hits.map(plain).sort()).toEqual(items.slice(1).sort());
  });

  test('a word in quotes is not cut, and a stopword is no part', async () => {
    expect(await search('de', ['Schuhe für Kinder'], '"Kinderschuhe"', { syntax: true })).toEqual(
      [],
    );
    expect(await search('de', ['Die Hose liegt unter dem Bett'], 'Unterhose')).toEqual([]);
  });
});

describe('a word finds the end of a compound in any form', () => {
  test.each([
    ['sv', 'bok', 'Nya kok[böcker]'],
    ['sv', 'böckerna', 'En kok[bok]'],
    ['sv', 'stolar', 'Svart kontors[stol]'],
    ['sv', 'nyckel', 'Två bil[nycklar]'],
    ['da', 'mand', 'Tre brand[mænd]'],
    ['da', 'bog', 'Nye koge[bøger]'],
    ['nb', 'sykkel', 'Nye terreng[sykler]'],
    ['de', 'Haus', 'Kranken[häuser]'],
    ['de', 'Häuser', 'Das Kranken[haus]'],
    ['de', 'Straßen', 'Die Haupt[straße]'],
    ['nl', 'huis', 'Twee zieken[huizen]'],
    ['nl', 'boom', 'Oude appel[bomen]'],
    ['nl', 'bomen', 'Een appel[boom]'],
    ['nl', 'stad', 'Alle hoofd[steden]'],
    ['fi', 'kenkä', 'Uudet talvi[kengät]'],
    ['fi', 'kauppa', 'Kirja[kaupassa]'],
    ['fi', 'vesi', 'Juoma[veden] laatu'],
    ['af', 'boom', 'Ou appel[bome]'],
    ['et', 'leib', 'Rukki[leiva] retsept'],
  ])('%s: %s', async (code, query, marked) => {
    expect(await search(code, ['Lorem ipsum', plain(marked)], query)).toEqual([marked]);
  });

  test('it ranks below the typed spelling, and above the letters elsewhere in a word', async () => {
    const items = ['Nya kokkärl', 'Skolbokhylla', 'Nya kokböcker', 'En ny stor kokbok', 'En bok'];
    expect(await search('sv', items, 'bok')).toEqual([
      'En [bok]',
      'En ny stor kok[bok]',
      'Nya kok[böcker]',
      'Skol[bok]hylla',
    ]);
  });

  test('an end that only starts as a form does is none', async () => {
    expect(await search('sv', ['Stenbocken'], 'bok')).toEqual([]);
    expect(await search('de', ['Der Prozess'], 'essen')).toEqual([]);
  });
});

test('a short list of hits is the start of a longer one', async () => {
  const words = 'Schuhe Kinder Kind für Haus Krankenhäuser Rathaus Tür Türen Winterschuh'.split(
    ' ',
  );
  const items = words.flatMap((a) => words.flatMap((b) => words.map((c) => `${a} ${b} ${c}`)));
  const locale = await loadLocale('de');
  const index = new SearchIndex(items, { locale });
  for (const query of ['Kinderschuhe', 'Türkinder Häuser', 'Schuhhaus Kindertür', 'Wintern']) {
    for (const ranking of ['rules', 'relevance']) {
      const all = index.search(query, { ranking, limit: items.length });
      expect(index.search(query, { ranking, limit: 5 })).toEqual(all.slice(0, 5));
    }
    const limit = items.length;
    expect(index.search(query, { limit })).toEqual(fuzzySearch(items, query, { locale, limit }));
  }
});

test.each(['de', 'fi', 'sv'])('long and odd input in %s finds only itself', async (code) => {
  const items = ['kinder'.repeat(680), 'bok \ud800 schuhe'];
  expect(await search(code, items, items[0])).toEqual([`[${items[0]}]`]);
  expect(await search(code, items, 'zzzzzz\udc00zzzzzz')).toEqual([]);
});

test('a compound finds its parts while the last is typed, from its first vowel on', async () => {
  const items = ['Schuhe für Damen', 'Bücher für Kinder', 'Schuhe für Kinder'];
  for (const query of ['Kinderschu', 'Kinderschuh', 'Kinderschuhe'])
    expect((await search('de', items, query))[0]).toBe('[Schuhe] für [Kinder]');
});

test.each([
  ['de', 'Wagen für Kinder', 'Schuhe für Kinder', 'Ein [Kinderwagen]'],
  ['de', 'Schrank für die Schuhe', 'Schrank für Akten', '[Schuhschränke]'],
  ['de', 'Arbeit Zimmer', 'Zimmer frei', '[Arbeitszimmer]'],
  ['nl', 'park van de stad', 'Park en tuin', 'Het [stadspark]'],
  ['sv', 'bok för barn', 'Mat för barn', '[Barnböcker]'],
])('%s: the phrase %s finds its compound', async (code, query, rival, marked) => {
  expect((await search(code, [rival, plain(marked)], query))[0]).toBe(marked);
  expect(plain((await search(code, [plain(marked), query], query))[0])).toBe(query);
});
