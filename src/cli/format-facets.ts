import type { RangeCount, ValueCount } from '../search/page/types.js';
import { type Style, shorten } from './format-hits.js';
import type { Page } from './page.js';
import { printable } from './terminal.js';

const INDENT = '  ';

/** A block of lines for each facet: a heading and its counts on a terminal, or else rows between tabs. */
export function formatFacets(facets: Page['facets'], { width }: Style): string[][] {
  const rows = [...facets].map(([column, counts]) => ({ name: printable(column), counts }));
  if (width === undefined) {
    return [
      rows.flatMap(({ name, counts }) =>
        counts.map((one) => `${name}\t${labelOf(one)}\t${one.count}`),
      ),
    ];
  }
  const fit = (text: string, room: number): string =>
    shorten({ text, ranges: [] }, Math.max(1, room)).text;
  return rows.map(({ name, counts }) => {
    const digits = counts.reduce((most, { count }) => Math.max(most, `${count}`.length), 0);
    const lines = counts.map((one) => {
      const start = `${INDENT}${`${one.count}`.padStart(digits)}${INDENT}`;
      return start + fit(labelOf(one) || '(blank)', width - start.length);
    });
    return [fit(name, width), ...lines];
  });
}

/** A range is written with the signs of --where, which show the end that belongs to it. */
function labelOf(one: ValueCount | RangeCount): string {
  if ('value' in one) return printable(String(one.value));
  const ends = [one.from !== undefined && `>=${one.from}`, one.to !== undefined && `<${one.to}`];
  return ends.filter(Boolean).join(' ');
}
