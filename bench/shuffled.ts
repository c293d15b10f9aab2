import { seeded } from '../scripts/random.js';

export function shuffled<T>(values: readonly T[], seed: number): T[] {
  const random = seeded(seed);
  const result = [...values];
  for (let at = result.length - 1; at > 0; at--) {
    const other = random(at + 1);
    [result[at], result[other]] = [result[other], result[at]];
  }
  return result;
}
