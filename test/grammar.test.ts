import { expect, test } from 'vitest';
import { lemmasBy } from '../locales/shared/grammar/index.js';

const classes = { C: 'b n p ch', V: 'a e' };
const by = (rules, options) => lemmasBy({ classes, steps: { only: { rules, ...options } } });

test.each([
  ['-y: -ies -ied', 'tried', ['try']],
  ['- -e: -ed', 'baked', ['bak', 'bake']],
  ['-en: ge-t', 'gemacht', ['machen']],
  ['go: went; be: was', 'was', ['be']],
  ['go: went', 'forwent', []],
  ['-C: -C=ed', 'stopped', ['stop']],
  ['-C: -C=ed', 'stopned', []],
  ['-Cek: -Cku', 'hrachku', ['hrachek']],
  ['-: -lVr', 'evler', ['ev']],
  ['CaC: CeCe', 'nebe', ['nab']],
  ['-: -s', 'as', []],
])('the rule %s reads %s', (rule, word, lemmas) => {
  expect(by([rule])(word)).toEqual(lemmas);
});

test('a step may take a shorter stem, or only its longest ending', () => {
  expect(by(['-: -s'], { minStem: 1 })('as')).toEqual(['a']);
  expect(by(['-: -s -es'])('boxes')).toEqual(['box', 'boxe']);
  expect(by(['-: -s -es'], { takesLongest: true })('boxes')).toEqual(['box']);
});

test('steps follow each other from the outside in', () => {
  const lemmasOf = lemmasBy({
    steps: {
      clitic: { rules: ['-: -kin'], next: ['case'] },
      case: { rules: ['-: -ssa'], next: ['grade'], isPartial: true },
      grade: { rules: ['-tu: -du'], isInner: true },
    },
  });
  expect(['kadussakin', 'kadussa', 'kadu'].map(lemmasOf)).toEqual([
    ['kadussa', 'katu'],
    ['katu'],
    [],
  ]);
});

test('a step that follows itself ends, with few keys', () => {
  const lemmas = by(['- -a -b: -a -b'], { next: ['only'] })('a'.repeat(60));
  expect(lemmas.length).toBeGreaterThan(2);
  expect(lemmas.length).toBeLessThanOrEqual(16);
});

test.each([
  ['-y -ies', 'needs one colon'],
  ['-: -Xs', 'no class X'],
  ['-C: -s', 'lacks C'],
])('the faulty rule %s is named', (rule, message) => {
  expect(() => by([rule])('words')).toThrow(message);
});
