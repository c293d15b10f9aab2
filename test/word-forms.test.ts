import { describe, expect, test } from 'vitest';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { nl } from '../locales/nl/index.js';
import { defineLocale, SearchIndex, tokenize } from '../src/index.js';
import { find, marked } from './support/search.js';

// For each language: stopwords, content words that lists often take for stopwords, groups of forms
// that must all meet, and pairs that must not.
const SAMPLES = [
  {
    locale: en,
    stopwords: "The of isn't",
    content: 'time people us may',
    forms: `write wrote written writing, undertake undertook, child children, policeman policemen,
      bookshelf bookshelves, good better best, crisis crises, see saw seen, leaf leaves,
      life lives, undo undid`,
    apart: 'be beam, ground grind, yemen yeman',
  },
  {
    locale: nl,
    stopwords: "De wordt zullen onze zo’n 't",
    content: 'tijd mens haar weer',
    forms: `huis huizen huisje, brief brieven, kind kinderen, hoofdstad hoofdsteden, idee ideeën,
      auto auto's autootje, museum musea, koning koninkje, bal balletje, boom boompjes,
      groot grote groter grootste, werken werkt werkte gewerkt, leven leefde geleefd,
      schrijven schrijft schreef schreven geschreven, aanbieden aanbood aangeboden,
      vergeten vergat, kopen kocht gekocht, zijn was geweest, ei eitje, ui uien,
      glas glaasje, schip scheepje, café cafeetje, taxi taxietje, grof grove`,
    apart: 'kunst kan, genoot niet, vis vies, wassen is, waar is',
  },
  {
    locale: de,
    stopwords: 'Der für wurde',
    content: 'Zeit Mensch Recht Waren',
    forms: `gehen ging gegangen geht, kaufen kaufte gekauft, anfangen anfing angefangen anzufangen,
      schließen schloss geschlossen, Haus Häuser, Museum Museen, gut besser besten,
      lesen liest, lassen lässt, essen isst gegessen, passen passt, ändern geändert,
      sammeln gesammelt, tun getan, üben geübt, Lehrerin Lehrerinnen, Ei Eier, sein ist war gewesen`,
    apart: 'Geld gelb, Hund Hand, Seite ist, Ware sind',
  },
];

const groupsOf = (text) => text.split(',').map((group) => group.trim().split(/\s+/));

function meet(a, b, locale) {
  const [keysOfA, keysOfB] = [a, b].map((word) => {
    const [{ term, stem, keys }] = tokenize(word, locale);
    return [term, stem, ...keys];
  });
  return keysOfA.some((key) => keysOfB.includes(key));
}

describe.each(SAMPLES)('$locale.code', ({ locale, stopwords, content, forms, apart }) => {
  test('stopwords are function words only', () => {
    const stops = (text) => new Set(tokenize(text, locale).map(({ stop }) => stop));
    expect([stops(stopwords), stops(content)]).toEqual([new Set([true]), new Set([false])]);
  });

  test.each(groupsOf(forms).map((group) => [group]))('%s find each other', (group) => {
    const index = new SearchIndex(group, { locale });
    for (const word of group) {
      const kinds = index.search(word).map(({ matches }) => matches[0].kind);
      expect(kinds, word).toEqual(['exact', ...group.slice(1).map(() => 'form')]);
    }
  });

  test.each(groupsOf(apart))('%s is no form of %s', (a, b) => {
    expect(meet(a, b, locale)).toBe(false);
  });

  test('words can be left unstemmed', () => {
    const [[lemma, form]] = groupsOf(forms);
    expect(meet(lemma, form, defineLocale({ ...locale, unstemmed: [form.toUpperCase()] }))).toBe(
      false,
    );
  });
});

test('an unstemmed word loses only what follows its apostrophe', () => {
  expect(defineLocale({ ...nl, unstemmed: ['Leiden'] }).stem("leiden's")).toBe('leiden');
});

test('a stopword helps in another form too', () => {
  expect(find(['naam', 'hij had een naam'], 'hebt naam', { locale: nl })[0]).toBe(
    'hij had een naam',
  );
});

test.each([
  ['lichamelijk lichamelijke lichamelijkheden lichamen', 'licham'],
  ['opheffen opheffende opheffing', 'opheff'],
  ['maan manen', 'man'],
  ['opgroeiende', 'opgroei'],
  ['lichtzinnige', 'lichtzinn'],
  ['lichtjes', 'lichtjes'],
  ["auto's", 'auto'],
])('the Dutch stem of %s is %s', (list, stem) => {
  expect(new Set(list.split(' ').map(nl.stem))).toEqual(new Set([stem]));
});

test("Dutch ĳ, tremas and 's-", () => {
  const tokens = tokenize("Ĳs coëfficiënt 's-Hertogenbosch", nl);
  expect(tokens.filter(({ stop }) => !stop).map(({ term }) => term)).toEqual([
    'ijs',
    'coefficient',
    'hertogenbosch',
  ]);
});

test.each([
  ['muen', 'München', 'Mün'],
  ['münc', 'Muenchen', 'Muenc'],
  ['strasse', 'Straße', 'Straße'],
  ['quel', 'Quelle', 'Quel'],
])('German %s marks %s', (query, value, text) => {
  expect(marked(new SearchIndex([value], { locale: de }).search(query)[0])).toEqual([text]);
});
