import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lexicon as english } from '../lexicons/en.js';
import { lexicon as dutch } from '../lexicons/nl.js';
import { tr } from '../locales/tr/index.js';
import { zh } from '../locales/zh/index.js';
import { Autocomplete, CommandCompleter, SpellChecker } from '../src/index.js';
import { listOf, textOf, wildText } from './support/arbitraries.js';
import { editDistance } from './support/reference.js';
import { failure } from './support/search.js';

describe('Autocomplete', () => {
  const phrases = (completer, ...args) => completer.complete(...args).map(({ phrase }) => phrase);

  test('gives what sorting every phrase gives, through any writes', () => {
    const write = fc.tuple(
      fc.constantFrom('add', 'add', 'setWeight', 'remove'),
      textOf('abc', 0, 5),
      fc.integer({ min: -2, max: 3 }),
    );
    fc.assert(
      fc.property(listOf(write, 0, 60), textOf('abc', 0, 4), fc.nat(8), (writes, prefix, limit) => {
        const [completer, weights] = [new Autocomplete(), new Map()];
        const isNear = (phrase) =>
          prefix.length >= 3 &&
          [2, 3, 4, 5].some((length) => editDistance(prefix, phrase.slice(0, length)) === 1);
        for (const [call, phrase, weight] of writes) {
          completer[call](phrase, weight);
          if (call === 'remove') weights.delete(phrase);
          else if (call === 'add' || weights.has(phrase)) weights.set(phrase, weight);
          const all = [...weights.keys()].sort().sort((a, b) => weights.get(b) - weights.get(a));
          const exact = all.filter((one) => one.startsWith(prefix));
          const near = all.filter((one) => !one.startsWith(prefix) && isNear(one));
          expect(phrases(completer, prefix, { limit })).toEqual(exact.slice(0, limit));
          expect(phrases(completer, prefix, { limit, typos: true })).toEqual(
            [...exact, ...near].slice(0, limit),
          );
        }
      }),
    );
  });

  test.each([
    ['CREME  b', 'Crème brûlée', undefined],
    ["o'b", 'O’Brien', undefined],
    ['mcdonalds', "McDonald's", undefined],
    ['st l', 'St. Louis', undefined],
    ['coca c', 'Coca-Cola', undefined],
    ['한구', '한국어', undefined],
    ['ışı', 'IŞIK', tr],
    ['国际', '國際新聞', zh],
  ])('%s is folded to meet %s', (prefix, phrase, locale) => {
    expect(phrases(new Autocomplete([phrase, 'other'], { locale }), prefix)).toEqual([phrase]);
  });

  test('phrases that fold alike stay apart, and keep their data when reweighted', () => {
    const completer = new Autocomplete([
      { phrase: 'café', data: 1 },
      { phrase: 'Cafe', weight: 1 },
    ]);
    completer.setWeight('café', 2);
    expect(completer.complete('caf')).toEqual([
      { phrase: 'café', weight: 2, data: 1, typo: false },
      { phrase: 'Cafe', weight: 1, data: undefined, typo: false },
    ]);
  });

  test('refuses a weight that is no number', () => {
    expect(() => new Autocomplete().add('a', NaN)).toThrow(failure('INVALID_ARGUMENT', 'finite'));
  });
});

describe('SpellChecker', () => {
  const checker = new SpellChecker(english);

  test.each([
    ['progam', 'program'],
    ['Progam', 'Program'],
    ['PROGAM', 'PROGRAM'],
    ['teh', 'the'],
    ['recieve', 'receive'],
    ['tommorow', 'tomorrow'],
    ['nessasary', 'necessary'],
    ['wensday', 'Wednesday'],
    ['dont', "don't"],
    ['paris', 'Paris'],
    ["aardvrak's", "aardvark's"],
  ])('%s gives %s', (word, expected) => {
    expect([checker.check(word), checker.suggest(word)[0]]).toEqual([false, expected]);
  });

  test.each([
    'program',
    'Program',
    'PARIS',
    'colour',
    'don’t',
    "aardvark's",
    "dogs'",
    'well-known',
    'mp3',
    '2024',
  ])('%s is right', (word) => {
    expect(checker.check(word)).toBe(true);
  });

  test('finds a word by its sound, three edits away', () => {
    expect(checker.suggest('fonetik')).toContain('phonetic');
  });

  test('a lower limit gives the start of the same list', () => {
    for (const word of ['thier', 'wich', 'acress', 'xyzt', 'the']) {
      const all = checker.suggest(word, { limit: 20 });
      for (const limit of [0, 1, 3])
        expect(checker.suggest(word, { limit })).toEqual(all.slice(0, limit));
    }
  });

  test('an added word belongs to one checker', () => {
    const mine = new SpellChecker(english);
    mine.add('polytrie');
    expect([mine.check('Polytrie'), mine.suggest('polytire')[0]]).toEqual([true, 'polytrie']);
    expect(checker.check('polytrie')).toBe(false);
  });

  test('works in Dutch, and over a list in any script', () => {
    expect(new SpellChecker(dutch).suggest('ideeen')[0]).toBe('ideeën');
    const own = new SpellChecker([['кошка', 100], ['мошка', 1], '北京大学', '__proto__']);
    expect(
      ['ΛΟΓΟΣ', 'λογος', 'İzin'].map((word) => new SpellChecker(['λόγος', 'izin']).check(word)),
    ).toEqual([true, false, true]);
    expect(own.suggest('Лошка')).toEqual(['Кошка', 'Мошка']);
    expect([own.suggest('北京大字'), own.check('__proto__')]).toEqual([['北京大学'], true]);
  });

  test('all that it suggests is right', () => {
    fc.assert(
      fc.property(fc.oneof(wildText, textOf("aeTtsn'", 1, 8)), (word) => {
        expect(checker.suggest(word).filter((one) => !checker.check(one))).toEqual([]);
      }),
    );
    expect(checker.suggest('a'.repeat(1e6))).toEqual([]);
  });
});

describe('CommandCompleter', () => {
  const make = () =>
    new CommandCompleter([
      { name: 'status', aliases: ['st', 'info'], description: 'Show the state' },
      'stash',
      'remote',
      { name: 'remote add', usage: 'remote add <name>' },
    ]);

  test('completes names, and aliases that are not the start of one', () => {
    expect(['ST', 'in', 'remote  a', 'x'].map((typed) => make().complete(typed))).toEqual([
      ['stash', 'status'],
      ['info'],
      ['remote add'],
      [],
    ]);
  });

  test('takes the longest command of a line', () => {
    const parsed = ['remote  ADD  My Name ', 'remote addx', 'remotely'].map((line) =>
      make().parse(line),
    );
    expect(parsed.map((one) => one && [one.command.name, one.rest])).toEqual([
      ['remote add', 'My Name'],
      ['remote', 'addx'],
      undefined,
    ]);
  });

  test.each([
    ['stauts -v', ['status']],
    ['remtoe', ['remote', 'remote add']],
    ['remote ad origin', ['remote add', 'remote']],
    ['sta', ['status', 'stash']],
    ['q', []],
  ])('%s may stand for %j', (line, names) => expect(make().didYouMean(line)).toEqual(names));

  test('gives help', () => {
    expect(make().help()).toBe('remote\nremote add\nstash\nstatus, st, info  Show the state');
    expect(make().help('st')).toBe('Usage: status\nShow the state\nAliases: st, info');
    expect(make().help('ifno')).toBe('Unknown command "ifno". Did you mean "status"?');
    expect(make().help('\u001b[2J')).toBe('Unknown command "\\u001b[2J".');
  });

  test('a name that is taken adds nothing, until its command is removed', () => {
    const commands = make();
    const stop = { name: 'stop', aliases: ['ST'], run() {} };
    expect(() => commands.add(stop)).toThrow(failure('CONFLICT', '"status"'));
    expect([commands.get('stop'), commands.remove('info')]).toEqual([undefined, true]);
    commands.add(stop);
    expect([commands.get('st'), commands.get('status')]).toEqual([stop, undefined]);
  });

  test('Tab completes in readline', async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const prompt = createInterface({ input, output, terminal: true, completer: make().completer });
    input.write(' STAT');
    await expect.poll(() => prompt.line).toBe(' STAT');
    input.write('\t');
    await expect.poll(() => prompt.line).toBe(' STATus');
    prompt.close();
  });
});
