// The features that both word models have. They fill the first 17 slots, with templates up to 10.
import { both, slot } from '../../../locales/shared/labelling/packed-model.js';
import type { WordRow } from './word-row.js';

export function describeNeighbours(row: WordRow, at: number, slots: Int32Array): void {
  const { keys, lasts, lengths, kinds } = row;
  // The slots of one word lie side by side, so they are fetched from memory once.
  for (let distance = -2; distance <= 2; distance++) {
    slots[distance + 2] = slot(0, keys[at + distance], 0) ^ (distance + 2);
  }
  for (let side = 0; side < 2; side++) {
    const other = at - 1 + 2 * side;
    slots[5 + side] = slot(1, keys[at - 1 + side], keys[at + side]) ^ side;
    slots[7 + side] = slot(2, lasts[other], 0) ^ side;
    slots[9 + side] = slot(3, both(kinds[other], kinds[at]), both(lengths[other], side));
  }
  slots[11] = slot(4, keys[at], both(kinds[at - 1], lengths[at - 1]));
}

export function describeSpelling(row: WordRow, at: number, slots: Int32Array): void {
  const { firsts, seconds, penults, lasts, lengths, kinds, nodes, stems } = row;
  const { habits } = row.lexicon;
  const length = lengths[at];
  slots[12] = slot(5, firsts[at], Math.min(length, 3));
  slots[13] = slot(5, lasts[at], Math.min(length, 3)) ^ 1;
  slots[14] = slot(6, row.describe(nodes[at]), length);
  slots[15] = slot(7, both(habits[firsts[at]], habits[lasts[at]]), both(length, kinds[at]));
  slots[16] = slot(8, both(habits[seconds[at]], habits[penults[at]]), row.describe(stems[at]));
}
