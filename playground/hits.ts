import { highlightParts, snippet } from 'polytrie';
import { describeRank, describeWord } from '../src/search/present/reasons.js';
import { make } from './dom.js';
import type { ShownHit } from './worker.js';

const MAX_CELLS = 6;

/** An item's cells: the searched ones first, with what matched marked. */
export function renderCells(
  cells: Map<string, string[]>,
  order: readonly string[],
  matches: ShownHit['matches'] = [],
): HTMLElement {
  const shown = order.filter(
    (column, at) => at < MAX_CELLS || matches.some(({ field }) => field === column),
  );
  const spans = shown.map((column) => {
    const match = matches.find(({ field }) => field === column);
    const { text: value, ranges } = snippet(
      match?.value ?? cells.get(column)?.join(', ') ?? '',
      match?.ranges ?? [],
    );
    const parts = highlightParts(value, ranges).map(({ text, match }) =>
      match ? make('mark', {}, text) : text,
    );
    return make('bdi', {}, ...parts);
  });
  return make('div', { class: 'cells' }, ...spans.flatMap((span) => [span, ' ']));
}

export function renderHit(hit: ShownHit, order: readonly string[]): HTMLElement {
  const reasons = `${hit.words.map(describeWord).join(', ')} · ${describeRank(hit)}`;
  return make(
    'div',
    { class: 'hit' },
    renderCells(hit.cells, order, hit.matches),
    make(
      'span',
      { class: 'score' },
      make('span', { class: 'unseen' }, 'score '),
      hit.score.toFixed(2),
    ),
    make('span', { class: 'why' }, reasons),
  );
}
