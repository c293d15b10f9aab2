import { classAt, MARK } from '../../text/characters.js';
import type { Range } from '../../text/scan.js';
import { COUNT, checkOptions, STRING } from '../../validate.js';
import { mergeRanges, type Ranges, rangesWithin } from './ranges.js';

/** The options of `snippet`. */
export interface SnippetOptions {
  /** The maximum number of characters to take from the value. Defaults to 160. */
  length?: number | undefined;
  /** The text that marks where the value was cut. Defaults to `'…'`. */
  ellipsis?: string | undefined;
}

/** An excerpt of a value. Pass `text` and `ranges` to `highlight` or `highlightParts`. */
export interface Snippet {
  /** The excerpt, with an ellipsis at each end that was cut. It is not escaped. */
  text: string;
  /** The matched ranges, as offsets into `text`. */
  ranges: Range[];
}

/** How far a cut may move to fall between words. */
const WORD_REACH = 24;

/**
 * Returns the excerpt of a long value that contains the most matches. It cuts between words where
 * possible. A value that is short enough is returned whole.
 *
 * @example
 * import { highlight, snippet } from 'polytrie';
 *
 * const value = 'The quick brown fox jumps over the lazy dog';
 * const { text, ranges } = snippet(value, [[16, 19]], { length: 17 });
 * highlight(text, ranges); // '…brown <mark>fox</mark> jumps…'
 */
export function snippet(value: string, ranges: Ranges, options: SnippetOptions = {}): Snippet {
  const marks = rangesWithin(value, ranges);
  checkOptions('snippet', options, { length: COUNT, ellipsis: STRING });
  const { length = 160, ellipsis = '…' } = options;
  if (value.length <= length) return { text: value, ranges: marks };

  const [first, last] = densestStretch(marks, length);
  const centred = first - ((length - (last - first)) >> 1);
  const from = Math.max(0, Math.min(centred, value.length - length));
  const start = from > 0 ? cutBetween(value, from, first) : 0;
  const end = from + length < value.length ? cutBetween(value, from + length, last) : value.length;

  const before = start > 0 ? ellipsis : '';
  const shift = before.length - start;
  return {
    text: before + value.slice(start, end) + (end < value.length ? ellipsis : ''),
    ranges: mergeRanges(
      marks.map((mark) => [Math.max(mark[0], start) + shift, Math.min(mark[1], end) + shift]),
    ),
  };
}

/** Returns the span of at most `length` that contains the most ranges. The earliest wins a tie. */
function densestStretch(marks: readonly Range[], length: number): Range {
  let best: Range = [0, 0];
  let most = 0;
  for (let first = 0, last = 0; last < marks.length; last++) {
    while (first < last && marks[last][1] - marks[first][0] > length) first++;
    if (last - first + 1 <= most) continue;
    most = last - first + 1;
    best = [marks[first][0], Math.min(marks[last][1], marks[first][0] + length)];
  }
  return best;
}

/** Moves a cut towards `limit`, to a space if one is near, and never into a character. */
function cutBetween(value: string, cut: number, limit: number): number {
  const direction = cut <= limit ? 1 : -1;
  const reach = Math.min(Math.abs(limit - cut), WORD_REACH);
  for (let moved = 0; moved <= reach; moved++) {
    const at = cut + moved * direction;
    if (/\s/.test(value[direction > 0 ? at - 1 : at])) return at;
  }
  let at = cut;
  while (at !== limit && splitsCharacter(value, at)) at += direction;
  return splitsCharacter(value, at) && (value.codePointAt(at - 1) as number) > 0xffff ? at - 1 : at;
}

function splitsCharacter(value: string, at: number): boolean {
  const before = value.codePointAt(at - 1) ?? 0;
  return before > 0xffff || before === 0x200d || classAt(value, at) === MARK;
}
