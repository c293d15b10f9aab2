import { highlightParts, snippet } from 'polytrie';
import { describeRank, describeWord } from '../src/search/present/reasons.js';
import { make } from './dom.js';
import { formatAmount } from './facets.js';
import type { Amount } from './layout.js';
import type { ShownHit } from './worker.js';

const MAX_CELLS = 6;
/** `snippet` cuts a value that is longer. */
const SNIPPET_LENGTH = 160;

/** How the items of a list are shown. */
export interface Look {
  /** All columns, with the searched ones first. */
  readonly order: readonly string[];
  /** It picks the voice of a screen reader, and the shapes of Han characters. */
  readonly language: string;
  /** These stand at the end of a row, in place of the score. */
  readonly amounts: readonly Amount[];
}

export const isLong = (value: string): boolean => value.length > SNIPPET_LENGTH;

/** An item's cells: the searched ones first, with what matched marked. */
export function renderCells(
  cells: Map<string, string[]>,
  { order, language, amounts }: Look,
  matches: ShownHit['matches'] = [],
): HTMLElement {
  const shown = order.filter(
    (column, at) =>
      matches.some(({ field }) => field === column) ||
      (at < MAX_CELLS && !amounts.some(({ field }) => field === column)),
  );
  const spans = shown.map((column) => {
    const match = matches.find(({ field }) => field === column);
    const whole = match?.value ?? cells.get(column)?.join(', ') ?? '';
    const { text: value, ranges } = snippet(whole, match?.ranges ?? []);
    const parts = highlightParts(value, ranges).map(({ text, match }) =>
      match ? make('mark', {}, text) : text,
    );
    return make('bdi', isLong(whole) ? { class: 'snippet' } : {}, ...parts);
  });
  return make('div', { class: 'cells', lang: language }, ...spans.flatMap((span) => [span, ' ']));
}

function renderAmounts({ cells }: ShownHit, amounts: readonly Amount[]): HTMLElement {
  const spans = amounts.map((amount) => {
    const cell = cells.get(amount.field)?.join(', ').trim();
    if (!cell) return '';
    const name = make('small', amount.unit ? { class: 'unseen' } : {}, `${amount.field} `);
    return make('span', {}, name, formatAmount(cell, amount));
  });
  return make('span', { class: 'amounts' }, ...spans);
}

const renderScore = ({ score }: ShownHit): HTMLElement =>
  make('span', { class: 'score' }, make('span', { class: 'unseen' }, 'score '), score.toFixed(2));

export function renderHit(hit: ShownHit, look: Look): HTMLElement {
  const row = make('div', { class: 'hit' }, renderCells(hit.cells, look, hit.matches));
  if (look.amounts.length > 0) row.append(renderAmounts(hit, look.amounts));
  else if (hit.matches.length > 0) row.append(renderScore(hit));
  if ('words' in hit) {
    const reasons = `${hit.words.map(describeWord).join(', ')} · ${describeRank(hit)}`;
    row.append(make('span', { class: 'why' }, reasons));
  }
  return row;
}
