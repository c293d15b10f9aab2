import { type Ranges, rangesWithin } from './ranges.js';

export interface HighlightPart {
  text: string;
  match: boolean;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Cuts a value into matched and unmatched parts, which together are the value again. */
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

/** The value as HTML, escaped, with each range in a `<mark>`. */
export function highlight(value: string, ranges: Ranges): string {
  return highlightParts(value, ranges)
    .map(({ text, match }) => {
      const escaped = text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
      return match ? `<mark>${escaped}</mark>` : escaped;
    })
    .join('');
}
