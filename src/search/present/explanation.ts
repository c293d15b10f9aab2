import type { Ranked } from '../rank/ranking.js';
import type { ExplainedHit, RankingRule } from '../types.js';
import { toHit } from './hits.js';

/** A hit, with how each word matched and the rule that puts it below the one before it. */
export function toExplainedHit<T>(
  ranked: Ranked<T>,
  above: Ranked<T> | undefined,
): ExplainedHit<T> {
  const words = ranked.scorer.words.map(({ text }, index) => {
    const match = ranked.placement.matches[index];
    return {
      word: text,
      field: match?.probe.tree.field.name ?? null,
      kind: match?.grade.kind ?? null,
      quality: match?.grade.quality ?? 0,
    };
  });
  return { ...toHit(ranked), words, lostOn: above ? decidingRule(above, ranked) : null };
}

const sumOfQualities = <T>({ placement }: Ranked<T>): number =>
  placement.matches.reduce((sum, match) => sum + (match?.grade.quality ?? 0), 0);

function decidingRule<T>(winner: Ranked<T>, loser: Ranked<T>): RankingRule {
  const [a, b] = [winner.placement, loser.placement];
  if (a.coverage !== b.coverage) return 'words';
  if (a.quality !== b.quality)
    return sumOfQualities(winner) > sumOfQualities(loser) ? 'match' : 'field';
  if (a.disorder !== b.disorder) return 'adjacency';
  if (a.start !== b.start) return 'position';
  if (winner.boost !== loser.boost) return 'boost';
  return a.length !== b.length ? 'length' : 'insertion';
}
