import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from '../scripts/build/declarations.js';
import { bundleOf, Draft, markOf } from '../scripts/build/draft.js';
import { inlineConstants } from '../scripts/build/inline.js';
import { Arrangement } from '../scripts/build/order.js';
import { findParts } from '../scripts/build/parts.js';
import { shorten } from '../scripts/build/shorten.js';
import { simplify } from '../scripts/build/simplify.js';
import { Wording } from '../scripts/build/wording.js';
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
  var Free = class { constructor() { this.a = 1, this.b = 2; } };
  var Noted = class { constructor() { this.a = note(8), this.b = note(9); } };
  var Bound = class { constructor() { this.a = 1, this.b = this.a, this.a = 3; } };
  var Twice = class { constructor() { this.a = 1, this.a = 2; } };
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
    locals({ x: 1, y: 2, z: 3 }), log, Math.min(count, 1), Math.max(count, bump()),
    [new Free(), new Noted(), new Bound(), new Twice()].map(({ a, b }) => [a, b]),
  ];
  export { outcome, shown };`;

const withoutSpaces = (code) => code.replace(/\s/g, '');

const wishing = (places) =>
  new Map([...findParts(parse(PARTS).declarations).keys()].map((key) => [key, places]));

test('parameters, variables and methods change places only where that changes nothing', () => {
  for (const places of ['2 1 0', '1 0', '1 2 0', '9 1 1 stale']) {
    const ordered = new Wording(PARTS, wishing(places.split(' ')), new Map()).write();
    expect(run(ordered)).toEqual(run(PARTS));
    const plain = withoutSpaces(ordered);
    for (const text of ['(right,left)', 'high=2,low', '{y,x}', 'Pair(1,5)', 'min(1,count)'])
      expect(plain).toContain(text);
    for (const text of ['shown=(a,b)', 'this.b=2,this.a=1']) expect(plain).toContain(text);
    expect(plain).not.toContain('Pair=class{constructor');
  }
});

const FORMS = `
  var log = [], note = (value) => (log.push(value), value);
  var compare = (a, b) => [a < b, a >= b, a / b * 3, a == b != a, note(a) < note(b), a * a++, a + 'b'];
  var sums = (list) => {
    let late = () => twice;
    for (let one of list) note(one);
    let twice = 2;
    for (let one of list) note(one * twice);
    let last = list.map((one, ...rest) => { let next = one + rest.length; return next; });
    return [last, late()];
  };
  var made = { size: 2, own() { return this.size; }, given() { return arguments[0]; }, plain(a) { return { a }; } };
  var outcome = () => {
    let compared = compare(1, 2);
    return [compared, sums([1, 2]), log, made.own(), made.given(1), made.plain(1), outcome.length];
  };
  export { outcome };`;

function inSecondForms(code) {
  const wording = new Wording(code, new Map(), new Map());
  for (const key of wording.forms.keys()) wording.flip(key);
  return wording;
}

test('the second forms do what the first ones do', () => {
  const reformed = inSecondForms(FORMS).write();
  expect(run(reformed)).toEqual(run(FORMS));
  for (const text of ['b>a,b<=a', '(list,spare$)', '{letlast', 'plain:'])
    expect(withoutSpaces(reformed)).toContain(text);
});

const LOCALS = `
  var read = (box) => box.size, grow = (box) => box.size++;
  var Named = class _Named { static make() { return new _Named(); } };
  function* steps(box) { yield box.size; }
  var outcome = () => {
    let box = { size: 1, own() { return this; } }, cache = [];
    let once = read(box), pair = { once };
    let stale = read(box), grown = grow(box), both = [stale, grown];
    let before = box.size;
    for (let turn = 0; turn < 2; turn++) cache.push(before), grow(box);
    let early = box.size, later = () => early;
    let fixed = box.size, { missing = fixed } = [grow(box)];
    let own = box.own, holder = own();
    let filled = (cache[5] ??= 7, cache[5]);
    return [pair, both, cache, later(), missing, holder, filled, Named.make() instanceof Named, ...steps(box)];
  };
  export { outcome };`;

test('a variable is written in the place of its one use, unless its value could change by then', () => {
  const simplified = simplify(LOCALS);
  expect(run(simplified)).toEqual(run(LOCALS));
  expect(simplified).not.toMatch(/once =|_Named|7, cache/);
});

test("the tuner's draft has the text that a minifier makes of the same choices", () => {
  const mark = markOf(0);
  const module = `var take = ({ ${mark}: size, limit }, step) => {
      for (let at = 0; at < size; at++) step(at);
      let rest = size % limit;
      return { ${mark}: rest, all: [rest].map((one) => one * +step + +limit) };
    };
    function* give(n) { yield [take(n, give), take(n, n), n.${mark}]; }
    export { give };`;
  const options = { minifySyntax: true, minifyWhitespace: true, charset: 'utf8' };
  const wording = inSecondForms(transformSync(module, options).code);
  const choices = { order: ['take', 'give'], names: new Map([[mark, 'q']]), wording };
  const draft = new Draft('give', choices);
  const real = () => bundleOf('give', choices).replace(/export\{.*\s*$/, '');
  const before = draft.text();
  expect(before).toBe(real());

  wording.move('take', [1, 0]);
  const undo = draft.follow(wording.module.declarations, true);
  expect(draft.text()).not.toBe(before);
  expect(draft.text()).toBe(real());
  undo();
  expect(draft.text()).toBe(before);
});
