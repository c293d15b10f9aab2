import type { Ranked } from '../judge/ranking.js';
import { decidingRule } from '../judge/rules.js';
import type { ExplainedHit, RankingRule } from '../types.js';
import { toHit } from './hits.js';

/** A hit, with how each word matched and the rule that puts it below the one before it. */
export function toExplainedHit<T>(
  ranked: Ranked<T>,
  above: Ranked<T> | undefined,
): ExplainedHit<T> {
  const words = ranked.judge.words.map(({ text }, index) => {
    const match = ranked.matches[index];
    return {
      word: text,
      field: match?.text.field.name ?? null,
      kind: match?.grade.kind ?? null,
      quality: match?.grade.quality ?? 0,
    };
  });
  return { ...toHit(ranked), words, lostOn: above ? lostOn(above, ranked) : null };
}

const sumOfQualities = <T>({ matches }: Ranked<T>): number =>
  matches.reduce((sum, match) => sum + (match?.grade.quality ?? 0), 0);

/** The rule on quality weighs in the fields, and a hit that lost on their account is told so. */
function lostOn<T>(winner: Ranked<T>, loser: Ranked<T>): RankingRule {
  const rule = decidingRule(winner, loser);
  return rule === 'match' && sumOfQualities(winner) <= sumOfQualities(loser) ? 'field' : rule;
}
