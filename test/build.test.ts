import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { inlineConstants } from '../scripts/build/inline.js';
import { Arrangement } from '../scripts/build/order.js';
import { shorten } from '../scripts/build/shorten.js';
import * as source from './fixtures/renaming.js';

const PATH = 'test/fixtures/renaming.ts';
const { code } = transformSync(shorten([PATH]).get(resolve(PATH)), { loader: 'ts', format: 'cjs' });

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

test('the build writes out variables that stand for a fixed property', () => {
  expect(code).not.toMatch(/alias[A-Z]/);
});

function run(esm) {
  const module = {};
  new Function('module', transformSync(esm, { format: 'cjs' }).code)(module);
  return module.exports.outcome();
}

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
