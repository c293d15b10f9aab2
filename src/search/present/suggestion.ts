import { classAt, UNSPACED } from '../../text/characters.js';
import { cutClusters } from '../../text/cut.js';
import { lowerCase } from '../../text/fold.js';
import { type Range, scanRuns, UNSPACED_RUN } from '../../text/scan.js';
import { valueAt } from '../analysis/field-text.js';
import { inOneValue } from '../judge/placement.js';
import type { Ranked } from '../judge/ranking.js';
import type { Match } from '../match/grade.js';
import { atomsOf, markMatch } from '../match/marks.js';

/** A range of one value that becomes part of the suggestion. */
interface Part {
  readonly match: Match;
  readonly value: string;
  readonly start: number;
  end: number;
}

/** A run without spaces may be a whole sentence, so at most this many characters are added. */
const MAX_COMPLETION = 12;

/**
 * Returns the query in lower case, with each word replaced by the text that it matched in a hit.
 * With `goesOn`, the hit's next word is appended.
 */
export function toSuggestion<T>({ matches, index }: Ranked<T>, goesOn: boolean): string {
  const atoms = new Map<string, Range[]>();
  const parts = [...new Set(matches)].flatMap((match): Part | [] => {
    if (!match) return [];
    const value = valueAt(match.text, index, match.value);
    if (!atoms.has(value)) atoms.set(value, atomsOf(value));
    const [start, end] = wordsOf(match, value, atoms.get(value) as Range[]);
    return { match, value, start, end };
  });
  const last = parts.find(({ match }) => match === matches.at(-1));
  if (last) last.end = outsideOthers(complete(last.value, last.end, goesOn), last, parts);

  let suggestion = '';
  let previous: Part | undefined;
  for (const part of parts) {
    // A completion may include another word of the query, which must not appear twice.
    const isRepeat = parts.some(
      (other, at) => covers(other, part) && (!covers(part, other) || at < parts.indexOf(part)),
    );
    if (isRepeat) continue;
    if (previous) suggestion += separator(previous, part);
    suggestion += part.value.slice(part.start, part.end);
    previous = part;
  }
  return lowerCase(suggestion);
}

/** Returns the range from the first atom that a match touches to the last. */
function wordsOf(match: Match, value: string, atoms: readonly Range[]): Range {
  const marks = match.grade.kind === 'initials' && markMatch(match, value, atoms);
  const touched = marks
    ? atoms.filter(([start, end]) => marks.some(([from]) => start <= from && from < end))
    : atoms.slice(match.start, match.end);
  return [touched[0]?.[0] ?? 0, touched.at(-1)?.[1] ?? 0];
}

/** Extends `end` to the end of its run. If it is already there, `goesOn` adds the next run. */
function complete(value: string, end: number, goesOn: boolean): number {
  let completed = end;
  scanRuns(value, (runStart, runEnd, kind) => {
    if (completed > end || runEnd <= end || (runStart >= end && !goesOn)) return;
    const from = Math.max(runStart, end);
    const cut = kind === UNSPACED_RUN && cutClusters(value.slice(from, runEnd))[MAX_COMPLETION];
    completed = cut ? from + cut[0] : runEnd;
  });
  return completed;
}

/** Shortens a completion that ends inside another part, where it would repeat characters. */
function outsideOthers(end: number, part: Part, parts: readonly Part[]): number {
  const cut = parts.find(
    (other) => inOneValue(other.match, part.match) && other.start < end && end < other.end,
  );
  return cut ? Math.max(cut.start, part.end) : end;
}

const covers = (outer: Part, inner: Part): boolean =>
  inOneValue(outer.match, inner.match) && outer.start <= inner.start && inner.end <= outer.end;

/**
 * Returns the text to put between two parts. Adjacent parts keep their original separator, as in
 * `john@example`, or have none, as in `华为mate`.
 */
function separator(first: Part, second: Part): string {
  if (!inOneValue(first.match, second.match) || second.start < first.end) return ' ';
  const between = second.value.slice(first.end, second.start);
  const touchesRun = [first, second].some(({ value, start }) => classAt(value, start) === UNSPACED);
  return /^[-@/_:]$/.test(between) || (between === '' && touchesRun) ? between : ' ';
}
