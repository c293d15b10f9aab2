import type { Range } from '../../text/scan.js';
import { EXACT, FOLDED_PREFIX } from '../match/grades.js';
import type { Match } from '../match/probe.js';
import { bestMatches, inOneValue, isTaken, WORD_COVERAGE } from '../rank/placement.js';
import type { Ranked } from '../rank/ranking.js';
import { valueAt } from '../store/field-tree.js';
import type { FieldMatch, Hit } from '../types.js';
import { atomsOf, markMatch } from './marks.js';
import { mergeRanges } from './ranges.js';

export function toHit<T>(ranked: Ranked<T>): Hit<T> {
  const matches: FieldMatch[] = [];
  for (const inValue of groupByValue(matchesToShow(ranked))) {
    matches.push(toFieldMatch(inValue, ranked));
  }
  return { item: ranked.item, score: scoreOf(ranked), matches };
}

/** Rules 1 to 3 as one fraction, in which quality never makes up for a missing word. */
function scoreOf<T>({ placement, scorer }: Ranked<T>): number {
  const { words, probes, fullCoverage } = scorer;
  const fullQuality = words.length * Math.max(...probes.map(([probe]) => probe.levelOf(EXACT)));
  const stopwords = words.filter(({ optional }) => optional).length;
  const steps = (coverage: number): number =>
    Math.floor(coverage / WORD_COVERAGE) * (stopwords + 1) + (coverage % WORD_COVERAGE);
  return (steps(placement.coverage) - 1 + placement.quality / fullQuality) / steps(fullCoverage);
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
  const groups: Match[][] = [];
  for (const match of matches) {
    const group = groups.findLast(([first]) => inOneValue(first, match));
    if (group) group.push(match);
    else groups.push([match]);
  }
  return groups;
}

function toFieldMatch<T>(matches: readonly Match[], ranked: Ranked<T>): FieldMatch {
  const { tree } = matches[0].probe;
  const value = valueAt(tree.texts[ranked.index], matches[0].value);
  const atoms = atomsOf(value);
  const ranges: Range[] = [];
  let weakest = matches[0].grade;
  for (const match of matches) {
    ranges.push(...markMatch(match, value, atoms));
    const counts = ranked.placement.matches.includes(match);
    if (counts && match.grade.quality < weakest.quality) weakest = match.grade;
  }
  return { field: tree.field.name, value, ranges: mergeRanges(ranges), kind: weakest.kind };
}
