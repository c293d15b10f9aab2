import { CheapestCut } from './cheapest-cut.js';
import { lexiconKey, type WordTable } from './lexicon.js';
import { Spelt } from './spelt.js';

/** Shorter words turn up inside other words by chance. */
const MIN_PART_LENGTH = 3;
const LINK_COST = 1;

/** The longer a part, the less likely that it is there by chance. */
const lengthCost = (length: number): number =>
  length === MIN_PART_LENGTH ? 2 : -0.3 * (Math.min(length, 12) - 4);

/** Two parts cost more than one word, so a known word is cut if its parts are far commoner. */
const costToBeat = (wholeCost: number): number => 1.5 * wholeCost + 2;

/** The parts of a compound, each with the linking letters after it; or else the word alone. */
export function cutCompound(word: string, table: WordTable): string[] {
  const { affixes, links } = table;
  const spelt = new Spelt(word, table);
  const { length } = spelt;
  const cut = new CheapestCut(length);
  let wholeCost = Infinity;

  const isAffix = (from: number, to: number): boolean => {
    const piece = lexiconKey(spelt.slice(from, to));
    if (from > 0 && affixes.has(`-${piece}`)) return true;
    if (to < length) return affixes.has(`${piece}-`);
    // In a known word, a suffix and the letter before it are seldom the word that they spell.
    return wholeCost < Infinity && affixes.has(`-${piece.slice(1)}`);
  };
  const offerPart = (from: number, to: number, wordCost: number): void => {
    const cost = wordCost + lengthCost(to - from);
    cut.offer(from, to, cost);
    for (const link of links) {
      const end = to + link.length;
      if (end < length && lexiconKey(spelt.slice(to, end)) === link) {
        cut.offer(from, end, cost + LINK_COST);
      }
    }
  };

  for (let from = 0; from < length; from++) {
    if (cut.costTo(from) === Infinity) continue;
    spelt.forEachWord(from, (to, cost) => {
      if (to - from === length) wholeCost = cost;
      else if (to - from >= MIN_PART_LENGTH && !isAffix(from, to)) offerPart(from, to, cost);
    });
  }
  if (cut.costTo(length) >= costToBeat(wholeCost)) return [word];
  return cut.pieces().map(([from, to]) => spelt.slice(from, to));
}
