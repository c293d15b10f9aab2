// Kinds of match that combine, the last resorts, paths and weak matches.
import { describe, expect, test } from 'vitest';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { nl } from '../locales/nl/index.js';
import { SearchIndex } from '../src/index.js';
import { find, marked } from './support/search.js';

const COMMANDS = [
  'View: Toggle Word Wrap',
  'View: Toggle Terminal',
  'Toggle Sidebar',
  'Format Document',
  'Format Selection',
  'Go to Definition',
  'Preferences: Open User Settings',
  'Open Recent',
  'Delete Line',
];
/** More items than the loosest kinds of match are tried on. */
const MANY = Array.from({ length: 600 }, (_, at) => `${at}`);

function best(items, query, options = {}) {
  const [hit] = new SearchIndex(items, options).search(query);
  return hit && [hit.item, hit.matches[0].kind, marked(hit).join('|')];
}

describe('joined and split words', () => {
  test.each([
    ['newzeland', 'New Zealand', 'typo', 'New|Zealand'],
    ['nwezealand', 'New Zealand', 'typo', 'New|Zealand'],
    ['nezwealand', 'New Zealand', 'typo', 'New|Zealand'],
    ['bankofamerika', 'Bank of America', 'typo', 'Bank|of|America'],
    ['sanfransisc', 'San Francisco Bay', 'typo', 'San|Francisco'],
    ['note bok', 'Paper Notebook', 'typo', 'Notebook'],
    ['sun flwoer', 'Sunflower Oil', 'typo', 'Sunflower'],
  ])('%s finds %s with a typo', (query, item, kind, marks) => {
    expect(best([item, 'New Sun', 'San Note Bank'], query)).toEqual([item, kind, marks]);
  });

  test.each([
    [en, 'icecreams', 'Vanilla Ice Cream', 'joined', 'Ice|Cream'],
    [en, 'blueberries', 'Blue Berry', 'joined', 'Blue|Berry'],
    [en, 'tooth brushes', 'Electric Toothbrush', 'split', 'Toothbrush'],
    [en, 'straw berry', 'Strawberries', 'split', 'Strawberries'],
    [nl, 'fiets banden', 'Fietsband', 'split', 'Fietsband'],
    [de, 'apfelbäume', 'Apfel Baum', 'joined', 'Apfel|Baum'],
  ])('another form: %#, %1$s', (locale, query, item, kind, marks) => {
    expect(best([item, 'Tooth Paste', 'Ice'], query, { locale })).toEqual([item, kind, marks]);
  });

  test('are found in another form beside a better match', () => {
    const items = ['Ice Cream', 'Icecreams'];
    expect(find(items, 'icecreams', { locale: en })).toEqual(['Icecreams', 'Ice Cream']);
  });

  test('get no typo in a field without typos', () => {
    const fields = [{ name: 'value', get: String, typos: false, abbreviations: false }];
    expect(find(['New Zealand'], 'newzeland', { fields })).toEqual([]);
    expect(find(['Notebook'], 'nate book', { fields }, { match: 'all' })).toEqual([]);
  });
});

describe('pieces of several words', () => {
  test.each([
    ['togterm', 'View: Toggle Terminal', 'abbreviation', 'Tog|Term'],
    ['togt', 'View: Toggle Terminal', 'abbreviation', 'Tog|T'],
    ['fmtdoc', 'Format Document', 'abbreviation', 'F|m|t|Doc'],
    ['dltln', 'Delete Line', 'abbreviation', 'D|l|t|L|n'],
    ['gotodef', 'Go to Definition', 'joined', 'Go|to|Def'],
    ['opensettings', 'Preferences: Open User Settings', 'abbreviation', 'Open|Settings'],
    ['togwrap', 'View: Toggle Word Wrap', 'abbreviation', 'Tog|Wrap'],
    ['tww', 'View: Toggle Word Wrap', 'initials', 'T|W|W'],
  ])('%s finds %s', (query, ...expected) => {
    expect(best(COMMANDS, query)).toEqual(expected);
    expect(best([...COMMANDS, ...MANY], query)).toEqual(expected);
  });

  test('are found at every keystroke', () => {
    for (let length = 1; length <= 'fmtdoc'.length; length++) {
      if (length !== 2)
        expect(find(COMMANDS, 'fmtdoc'.slice(0, length))).toContain('Format Document');
    }
    expect(find(COMMANDS, 'godef')).toEqual(['Go to Definition']);
  });

  test('count as a word among others', () => {
    expect(find(COMMANDS, 'view togterm')[0]).toBe('View: Toggle Terminal');
  });

  test.each(['termtog', 'tote', 'vwp', 'fdx', 'oe'])('%s is not such pieces', (query) => {
    expect(find(COMMANDS, query)).toEqual([]);
  });

  test('are not looked for in prose, or in a field without abbreviations', () => {
    expect(find([`${'word '.repeat(40)}toggle terminal`], 'togterm')).toEqual([]);
    const fields = [{ name: 'value', get: String, abbreviations: false }];
    expect(find(COMMANDS, 'togterm', { fields })).toEqual([]);
  });
});

describe('a word of three letters', () => {
  test.each([
    ['dgo', 'Dog'],
    ['dpg', 'Dog'],
    ['jon', 'John'],
    ['dxg food', 'Dog food'],
    ['food dgo', 'Dog food'],
  ])('%s finds %s', (query, item) => {
    expect(best(['Fish food', item], query).slice(0, 2)).toEqual([item, 'typo']);
  });

  test('gets no typo where something matches it better', () => {
    expect(find(['John', 'Jonas'], 'jon')).toEqual(['Jonas']);
    expect(find(['Car wax', 'Cat food'], 'cat wax', {}, { match: 'all' })).toEqual([]);
  });

  test('gets only a swap when it is alone in a long list', () => {
    expect(find(['Dog', ...MANY], 'dgo')).toEqual(['Dog']);
    expect(find(['Dog', ...MANY], 'dpg')).toEqual([]);
    expect(find(['Dog food', ...MANY], 'dpg food', {}, { match: 'all' })).toEqual(['Dog food']);
  });
});

describe('a path', () => {
  test.each([
    [
      'router',
      ['src/core/deep/router.ts', 'router-utils.ts', 'lib/routers.ts', 'router/guards.ts'],
    ],
    [
      'userservice',
      ['app/users/UserService.java', 'UserServiceTest.java', 'userservice/Main.java'],
    ],
    ['user service', ['app/users/user-service.ts', 'app/users/user-service-test.ts']],
    ['tax', ['C:\\My Files\\2024\\Tax.pdf', 'C:\\Tax\\Letter.pdf']],
    ['make', ['tools/build/Makefile', 'make/tools/README']],
    ['v2', ['api/spec/v2.yaml', 'v2/spec.yaml']],
    ['报告', ['文档/年度/报告.docx', '报告/草稿.docx']],
  ])('%s puts the name of a file first', (query, order) => {
    expect(find(order.toReversed(), query)).toEqual(order);
  });

  test('that is typed with a slash counts its folders in full', () => {
    const paths = ['src/lib/decompress.ts', 'src/utils/compare.ts', 'src/components/Button.tsx'];
    expect(find(paths, 'src/comp')).toEqual(paths.toReversed());
    expect(find(paths, 'comp')).toEqual([paths[1], paths[2], paths[0]]);
  });

  test('is still found whole, by its extension and by a folder', () => {
    const path = 'src/core/UserService.ts';
    expect(best([path], path)[1]).toBe('exact');
    expect(best([path], 'userservice.ts')).toEqual([path, 'word', 'UserService.ts']);
    expect(best([path], 'userservice')).toEqual([path, 'word', 'UserService']);
    expect(best([path], 'core ts')).toEqual([path, 'word', 'core|ts']);
    expect(new SearchIndex([path]).search('"userservice.ts"', { syntax: true })).toHaveLength(1);
  });

  test.each([
    'AC/DC live',
    'ac/dc',
    'Ac/Dc/Live',
    'ac / dc',
    'Ac to CI/CD for Vue.js',
    'https://ac.org/dc/live.html',
  ])('%s is none', (value) => {
    expect(new SearchIndex([value]).explain('ac')[0].words[0].quality).toBeGreaterThanOrEqual(84);
  });
});

describe('a weak match', () => {
  test.each([undefined, en, nl])(
    'of a function word neither leads nor drops, in locale %#',
    (locale) => {
      const items = ['Leather Wallet Repair Kit', 'Wallet'];
      expect(find(items, 'the wallet', { locale })).toEqual([
        'Wallet',
        'Leather Wallet Repair Kit',
      ]);
    },
  );

  test.each([
    ['over coat', 'Cover Coat', 'Coat'],
    ['from paris', 'Form Paris', 'Paris'],
    ['iran news', 'Ireland News', 'News'],
    ['the wallet', 'Theory Wallet', 'Wallet'],
    ['leather bag', 'Leather Handbag', 'Leather'],
    ['salt and', 'Salt Around', 'Salt'],
  ])('in %s puts out no item that lacks the word', (query, weak, other) => {
    const index = new SearchIndex([other, weak]);
    expect(index.search(query).map(({ item }) => item)).toEqual([weak, other]);
    expect(index.count(query)).toBe(2);
  });

  test('goes, with those, once an item surely has every word', () => {
    expect(find(['Coat', 'Cover Coat', 'Over Coat'], 'over coat')).toEqual([
      'Over Coat',
      'Cover Coat',
    ]);
  });

  test('inside a word is still found when nothing else is', () => {
    expect(find(['Leather Wallet'], 'the wallet', {}, { match: 'all' })).toEqual([
      'Leather Wallet',
    ]);
    expect(find(['Snelweg Noord', 'Noord'], 'weg noord', { locale: nl })[0]).toBe('Snelweg Noord');
  });
});

test('a short code is whole words or nothing, and a longer run is still cut', () => {
  expect(find(['Apple 400g', 'Paper A4', 'Room 4, block A'], 'a4')).toEqual(['Paper A4']);
  expect(find(['Apple 400g', 'Room 4, block A'], 'a4')).toEqual(['Room 4, block A']);
  expect(find(['PlayStation 50', 'PlayStation 5'], 'ps5', {}, { match: 'all' })).toEqual([
    'PlayStation 5',
  ]);
  expect(find(['iPhone case 15'], 'iphone1')).toEqual(['iPhone case 15']);
});
