import { appendTo } from '../../arrays.js';
import type { Range } from '../../text/scan.js';
import { FOLDED_PREFIX } from '../match/grades.js';
import type { Match } from '../match/match.js';
import { bestMatches, isTaken } from '../rank/placement.js';
import type { Ranked } from '../rank/ranking.js';
import { valueAt } from '../store/field-tree.js';
import type { FieldMatch, Hit } from '../types.js';
import { atomsOf, markMatch } from './marks.js';
import { mergeRanges } from './ranges.js';

export function toHit<T>(ranked: Ranked<T>): Hit<T> {
  const matches = groupByValue(matchesToShow(ranked)).map((group) => toFieldMatch(group, ranked));
  const item = ranked.table.items.at(ranked.index) as T;
  return { item, score: ranked.scorer.scoreOf(ranked.placement), matches };
}

/**
 * The matches that ranked the item, the strongest first, and then each word's best occurrences in
 * every value, so that a repeated word is marked throughout.
 */
function matchesToShow<T>({ placement, scorer, found }: Ranked<T>): Match[] {
  const shown = placement.matches.filter((match) => match !== undefined);
  if (shown.length > 1) shown.sort((a, b) => b.level - a.level);
  placement.matches.forEach((own, word) => {
    if (!own || found[word].length === 1 || scorer.words[word].optional) return;
    const weakest = Math.min(own.grade.quality, FOLDED_PREFIX.quality);
    const good = found[word].filter(({ grade, split }) => !split && grade.quality >= weakest);
    for (const matches of groupByValue(good)) {
      for (const match of bestMatches(matches)) {
        if (match !== own && !isTaken(match, placement.matches)) shown.push(match);
      }
    }
  });
  return shown;
}

function groupByValue(matches: readonly Match[]): (readonly Match[])[] {
  if (matches.length === 1) return [matches];
  const groups = new Map<number, Match[]>();
  for (const match of matches) {
    appendTo(groups, match.probe.tree.field.index * 2 ** 32 + match.value, match);
  }
  return [...groups.values()];
}

function toFieldMatch<T>(matches: readonly Match[], ranked: Ranked<T>): FieldMatch {
  const { tree } = matches[0].probe;
  const value = valueAt(tree, ranked.index, matches[0].value);
  const atoms = atomsOf(value);
  const ranges: Range[] = [];
  let weakest = matches[0].grade;
  for (const match of matches) {
    for (const range of markMatch(match, value, atoms)) ranges.push(range);
    const counts = ranked.placement.matches.includes(match);
    if (counts && match.grade.quality < weakest.quality) weakest = match.grade;
  }
  return {
    field: tree.field.name,
    value,
    ranges: ranges.length > 1 ? mergeRanges(ranges) : ranges,
    kind: weakest.kind,
  };
}
