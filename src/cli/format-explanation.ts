import { describeRank, describeWord } from '../search/present/reasons.js';
import type { ExplainedHit } from '../search/types.js';
import { printable } from './terminal.js';

/** The lines that go under a hit. */
export function formatExplanation(hit: ExplainedHit<unknown>): string[] {
  return [
    ...hit.words.map(describeWord),
    `score ${hit.score.toFixed(3)}: ${describeRank(hit)}`,
  ].map((line) => `    ${printable(line)}`);
}
