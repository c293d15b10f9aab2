import { type Ranges, rangesWithin } from './ranges.js';

/** One part of the text that `highlightParts` splits. */
export interface HighlightPart {
  /** The text of this part. It is not escaped. */
  text: string;
  /** Whether this part matched the query. */
  match: boolean;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Splits a value into matched and unmatched parts, which together form the whole value. Use it to
 * show matches without HTML strings, for example in React or in a terminal.
 *
 * @example
 * import { highlightParts } from 'polytrie';
 *
 * highlightParts('Microsoft', [[0, 5]]);
 * // [{ text: 'Micro', match: true }, { text: 'soft', match: false }]
 */
export function highlightParts(value: string, ranges: Ranges): HighlightPart[] {
  const parts: HighlightPart[] = [];
  let done = 0;
  for (const [start, end] of rangesWithin(value, ranges)) {
    if (start > done) parts.push({ text: value.slice(done, start), match: false });
    parts.push({ text: value.slice(start, end), match: true });
    done = end;
  }
  if (done < value.length) parts.push({ text: value.slice(done), match: false });
  return parts;
}

/**
 * Returns the value as HTML, with each range wrapped in a `<mark>` element. The text is escaped, so
 * the result is safe to assign to `innerHTML`.
 *
 * @example
 * import { fuzzySearch, highlight } from 'polytrie';
 *
 * const [hit] = fuzzySearch(['Tom & Jerry'], 'jer');
 * const { value, ranges } = hit.matches[0];
 * highlight(value, ranges); // 'Tom &amp; <mark>Jer</mark>ry'
 */
export function highlight(value: string, ranges: Ranges): string {
  return highlightParts(value, ranges)
    .map(({ text, match }) => {
      const escaped = text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
      return match ? `<mark>${escaped}</mark>` : escaped;
    })
    .join('');
}
