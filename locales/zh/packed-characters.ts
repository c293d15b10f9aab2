// Characters as the steps between their code points. In a list that is nearly in order the steps
// are small, and take about half of what the characters would in a gzipped bundle.
import { NumberReader, writeNumbers } from '../../src/digits.js';
import { codePoints } from '../../src/text/characters.js';

/** The first step is from the start of the common Han characters. */
const ORIGIN = 0x4e00;

export function packCharacters(characters: string): string {
  const steps = codePoints(characters).map((code, at, codes) => code - (codes[at - 1] ?? ORIGIN));
  // The lowest bit holds the sign.
  return writeNumbers(steps.map((step) => (step << 1) ^ (step >> 31)));
}

export function unpackCodePoints(packed: string): number[] {
  const codes: number[] = [];
  for (let steps = new NumberReader(packed), code = ORIGIN; !steps.isDone; ) {
    const step = steps.next();
    code += (step >>> 1) ^ -(step & 1);
    codes.push(code);
  }
  return codes;
}

export const unpackCharacters = (packed: string): string[] =>
  unpackCodePoints(packed).map((code) => String.fromCodePoint(code));
