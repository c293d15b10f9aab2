import { CheapestCut } from './cheapest-cut.js';
import type { WordTable } from './lexicon.js';
import { Spelt } from './spelt.js';

// An unknown word costs more than the rarest known one, and more with each letter.
const UNKNOWN_WORD_COST = 2;
const UNKNOWN_LETTER_COST = 3;

/** The likeliest words in a stretch of letters. Those that the lexicon lacks stay in one piece. */
export function cutRunTogether(text: string, table: WordTable): string[] {
  const spelt = new Spelt(text, table);
  const cut = new CheapestCut(spelt.length);
  const unknownCost = (from: number, to: number): number =>
    table.maxCost + UNKNOWN_WORD_COST + (to - from) * UNKNOWN_LETTER_COST;

  // Every letter adds the same to an unknown word, so only its best start so far can ever win.
  let unknownStart = 0;
  for (let from = 0; from < spelt.length; from++) {
    const saved = (from - unknownStart) * UNKNOWN_LETTER_COST;
    if (cut.costTo(from) < cut.costTo(unknownStart) + saved) unknownStart = from;
    spelt.forEachWord(from, (to, cost) => cut.offer(from, to, cost));
    cut.offer(unknownStart, from + 1, unknownCost(unknownStart, from + 1));
  }
  return cut.pieces().map(([from, to]) => spelt.slice(from, to));
}
