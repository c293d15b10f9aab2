import { appendTo } from '../../arrays.js';
import type { Range } from '../../text/scan.js';
import { valueAt } from '../analysis/field-text.js';
import { bestMatches, isTaken } from '../judge/placement.js';
import type { Ranked } from '../judge/ranking.js';
import { FOLDED_PREFIX } from '../kinds/words.js';
import type { Match } from '../match/grade.js';
import { atomsOf, markMatch } from '../match/marks.js';
import type { FieldMatch, Hit } from '../types.js';
import { mergeRanges } from './ranges.js';

/** A word's tries divided by this number limit how many more of its atoms are highlighted. */
const TRIES_PER_MARK = 4;

export const scoreOf = <T>(ranked: Ranked<T>): number =>
  ranked.score ?? ranked.judge.scoreOf(ranked);

export function toHit<T>(ranked: Ranked<T>): Hit<T> {
  const matches = groupByValue(matchesToShow(ranked)).map((group) => toFieldMatch(group, ranked));
  const item = ranked.judge.table.items.at(ranked.index) as T;
  return { item, score: scoreOf(ranked), matches };
}

/**
 * Returns the matches that ranked the item, strongest first, followed by each word's best
 * occurrences in every value. A repeated word is therefore highlighted throughout.
 */
function matchesToShow<T>({ matches: placed, judge, found }: Ranked<T>): Match[] {
  const shown = placed.filter((match) => match !== undefined).sort((a, b) => b.level - a.level);
  placed.forEach((own, word) => {
    if (!own || found[word].length === 1 || judge.words[word].optional) return;
    const weakest = Math.min(own.grade.quality, FOLDED_PREFIX.quality);
    let atomsLeft = own.word.typed.tries / TRIES_PER_MARK;
    const good = found[word].filter(({ grade, split }) => !split && grade.quality >= weakest);
    for (const matches of groupByValue(good)) {
      for (const match of bestMatches(matches)) {
        atomsLeft -= match.end - match.start;
        if (atomsLeft >= 0 && match !== own && !isTaken(match, placed)) shown.push(match);
      }
    }
  });
  return shown;
}

function groupByValue(matches: readonly Match[]): (readonly Match[])[] {
  const groups = new Map<number, Match[]>();
  for (const match of matches) {
    appendTo(groups, match.text.field.index * 2 ** 32 + match.value, match);
  }
  return [...groups.values()];
}

function toFieldMatch<T>(matches: readonly Match[], ranked: Ranked<T>): FieldMatch {
  const { text } = matches[0];
  const value = valueAt(text, ranked.index, matches[0].value);
  const atoms = atomsOf(
    value,
    matches.reduce((most, { end }) => Math.max(most, end), 0),
  );
  const ranges: Range[] = [];
  let weakest = matches[0].grade;
  for (const match of matches) {
    for (const range of markMatch(match, value, atoms)) ranges.push(range);
    const counts = ranked.matches.includes(match);
    if (counts && match.grade.quality < weakest.quality) weakest = match.grade;
  }
  return {
    field: text.field.name,
    value,
    ranges: ranges.length > 1 ? mergeRanges(ranges) : ranges,
    kind: weakest.kind,
  };
}
