import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from '../scripts/build/declarations.js';
import { Draft, markOf } from '../scripts/build/draft.js';
import { inlineConstants } from '../scripts/build/inline.js';
import { Arrangement } from '../scripts/build/order.js';
import { findParts, orderParts } from '../scripts/build/parts.js';
import { shorten } from '../scripts/build/shorten.js';
import * as source from './fixtures/renaming.js';

const PATH = 'test/fixtures/renaming.ts';
// Wishes that can be granted, that clash, that name a kept name, and that are stale.
const WISHES = new Map([
  ['Counter.innerCount', ['z']],
  ['Counter.innerAdd', ['z']],
  ['Base.#innerOwn', ['q']],
  ['Derived.#innerOwn', ['q']],
  ['Point.innerX', ['no name']],
  ['Given.option', ['e']],
  ['Gone.property', ['e']],
]);
const shortened = shorten([PATH], WISHES).get(resolve(PATH));
const { code } = transformSync(shortened, { loader: 'ts', format: 'cjs' });

test('the build keeps every name that something outside the code can know', () => {
  const module = {};
  new Function('module', code)(module);
  // A caller's object may have any further properties, such as those with short names.
  const given = { option: 1, e: 7, t: 7, r: 7 };
  const outcome = ({ run, made }) => [run(given), [...made()]];
  expect(outcome(module.exports)).toEqual(outcome(source));
});

test('the build shortens the other names, and writes constants out', () => {
  expect(code).not.toMatch(/[.#]inner|inner\w+[:(]/);
  expect(code).toContain('innerY = 4');
});

test('a property gets the letter that the table wishes for it', () => {
  expect(code).toContain('this.z +=');
});

test('the build writes out variables that stand for a fixed property', () => {
  expect(code).not.toMatch(/alias[A-Z]/);
});

function run(esm) {
  const module = {};
  new Function('module', transformSync(esm, { format: 'cjs' }).code)(module);
  return module.exports.outcome();
}

test('the build keeps the names of each argument that a rest parameter stands for', () => {
  const path = 'test/fixtures/rest-parameters.ts';
  const built = shorten([path], new Map()).get(resolve(path));
  expect(run(transformSync(built, { loader: 'ts' }).code)).toEqual([1, 2, 3]);
});

const ENGINE = `
  var base = 2, scale = (n) => n * base, table = [1, 2].map((n) => scale(n));
  var DIGIT = /\\d/, parts = { size: 3 }, whole = { parts }, seen = [];
  var outcome = () => [table, DIGIT.test('1'), whole, whole, seen.push(0)];
  export { outcome };`;

test('the merged engine works in any order of its declarations', () => {
  const order = ['outcome', 'whole', 'table', 'unknown', 'seen'];
  const arranged = new Arrangement(ENGINE).write(order);
  expect(arranged).toMatch(/^var outcome/);
  expect(run(arranged)).toEqual(run(ENGINE));
});

test('a constant is written in the place of its one use, unless that would make it anew', () => {
  const inlined = inlineConstants(ENGINE);
  expect(inlined).not.toMatch(/var (DIGIT|parts)/);
  expect(inlined).toContain('var seen');
  expect(run(inlined)).toEqual(run(ENGINE));
});

const PARTS = `
  var log = [], note = (value) => (log.push(value), value), count = 0, bump = () => ++count;
  var free = (left, right) => left - right, noted = (a, b) => a - b, raced = (a, b) => a - b;
  var passed = (a, b) => a - b, spread = (a, b) => a - b, shown = (a, b) => a - b;
  var defaulted = (a, b = a) => a - b, rest = (a, ...b) => [a, b];
  var Pair = class { constructor(first, second) { this.gap = first - second; } one() {} two() {} };
  function counted(a, b) { return arguments[0]; }
  var locals = (given) => {
    let low = 1, high = 2;
    let base = 1, derived = base + 1;
    let early = note(1), late = note(2);
    let read = () => captured;
    let captured = 3, result = read();
    let own = 1, before = own, after = own++;
    let { x, y } = given, { z, w = z, ...others } = given;
    let old = given.x, changed = given.x++;
    return [low, high, derived, early, late, result, before, after, x, y, w, others, old, changed];
  };
  var outcome = () => [
    free(note(5), 1), noted(note(6), note(7)), raced(count, bump()), [5, 1].reduce(passed),
    spread(...[5], 1), defaulted(5, void 0), rest(1, 2), new Pair(5, 1).gap, counted(5, 1),
    locals({ x: 1, y: 2, z: 3 }), log,
  ];
  export { outcome, shown };`;

const wishing = (places) =>
  new Map([...findParts(parse(PARTS).declarations).keys()].map((key) => [key, places]));

test('parameters, variables and methods change places only where that changes nothing', () => {
  for (const places of ['2 1 0', '1 0', '1 2 0', '9 1 1 stale']) {
    const ordered = orderParts(PARTS, wishing(places.split(' ')));
    expect(run(ordered)).toEqual(run(PARTS));
    for (const text of ['(right, left)', 'high = 2, low', '{ y, x }', 'Pair(1, 5)'])
      expect(ordered).toContain(text);
    expect(ordered).not.toContain('class { constructor');
    expect(ordered).toContain('shown = (a, b)');
  }
});

test("the tuner's draft has the text that a minifier makes of the same choices", () => {
  const mark = markOf(0);
  const module = `var take = ({ ${mark}: size }, limit) => size % limit,
    give = (n) => take(n, 3) + take(n, 4) + n.${mark}; export { give };`;
  const choices = { order: [], names: new Map([[mark, 'q']]), places: new Map() };
  const draft = new Draft(module, 'give', choices);
  const before = draft.pieces.get('take');
  choices.names.set(mark, 'z');
  choices.places.set('take', [1, 0]);
  draft.follow([mark, 'take']);
  const [, first, second] = before.match(/\(\{q:(\w)\},(\w)\)/);
  expect(draft.pieces.get('take')).toContain(`(${first},{z:${second}})=>${second}%${first}`);
  expect(draft.pieces.get('give')).toMatch(/\(3,\w\).*\(4,\w\)\+\w\.z$/);
});
