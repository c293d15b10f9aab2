import type { Ranked } from '../judge/ranking.js';
import { decidingRule } from '../judge/rules.js';
import type { ExplainedHit, RankingRule } from '../types.js';
import { toHit } from './hits.js';

/** Returns a hit with how each word matched, and the rule that ranks it below the previous hit. */
export function toExplainedHit<T>(
  ranked: Ranked<T>,
  above: Ranked<T> | undefined,
): ExplainedHit<T> {
  const { judge, matches, added, quality, score = 0 } = ranked;
  const words = judge.words.slice(0, added?.length).map(({ text }, index) => {
    const match = matches[index];
    return {
      word: text,
      field: match?.text.field.name ?? null,
      kind: match?.grade.kind ?? null,
      quality: match?.grade.quality ?? 0,
      ...(added && { added: (score * added[index]) / quality }),
    };
  });
  return { ...toHit(ranked), words, lostOn: above ? lostOn(above, ranked) : null };
}

const sumOfQualities = <T>({ matches }: Ranked<T>): number =>
  matches.reduce(
    (sum, match) => sum + (match ? match.grade.quality - match.grade.slips / 64 : 0),
    0,
  );

/** The 'match' rule includes field weights. Returns 'field' if only those weights decided. */
function lostOn<T>(winner: Ranked<T>, loser: Ranked<T>): RankingRule {
  const rule = decidingRule(winner, loser);
  return rule === 'match' && !loser.added && sumOfQualities(winner) <= sumOfQualities(loser)
    ? 'field'
    : rule;
}
