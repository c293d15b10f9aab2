import { codePoints } from './characters.js';

/**
 * The letters of a QWERTY keyboard, with the rows padded to 11 characters. Each row is shifted by
 * half a key, so the two keys below a letter are 10 and 11 characters later.
 */
const ROWS = /* @__PURE__ */ codePoints('qwertyuiop asdfghjkl  zxcvbnm');
const NEIGHBOURS = [1, 10, 11];

/** Whether the keys of two characters touch. */
export function areNeighbours(one: number, other: number): boolean {
  const a = ROWS.indexOf(one);
  const b = ROWS.indexOf(other);
  return a >= 0 && b >= 0 && NEIGHBOURS.includes(Math.abs(a - b));
}
