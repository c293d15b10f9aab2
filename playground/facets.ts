import type { Facet, RangeCount, ValueCount } from 'polytrie';
import { make } from './dom.js';
import type { Amount, FilledLayout } from './layout.js';

export type Counts = readonly (ValueCount | RangeCount)[];

/** The boxes of one facet. They are made once, so the focus stays where it is. */
export interface FacetControl {
  readonly field: string;
  readonly element: HTMLElement;
  /** What to ask `find` to count. */
  readonly facet: Facet;
  /** Its part of `where`, or undefined while it lets everything pass. */
  condition(): unknown;
  show(counts: Counts): void;
}

export const formatAmount = (value: number | string, { unit = '' }: Amount): string => unit + value;

class Choice {
  readonly input: HTMLInputElement;
  readonly element: HTMLElement;
  readonly #count = make('span', { class: 'count' });

  constructor(label: string, attributes: Record<string, string>) {
    this.input = make('input', attributes);
    this.element = make('label', {}, this.input, make('bdi', {}, label), ' ', this.#count);
  }

  show(count: number): void {
    this.#count.textContent = count.toLocaleString('en');
    this.element.classList.toggle('none', count === 0);
  }
}

const group = (field: string, choices: readonly Choice[]): HTMLElement =>
  make('fieldset', {}, make('legend', {}, field), ...choices.map(({ element }) => element));

export function valueFacet({ field, values }: FilledLayout['facets'][number]): FacetControl {
  const choices = values.map((value) => new Choice(String(value), { type: 'checkbox' }));
  return {
    field,
    element: group(field, choices),
    facet: field,
    condition() {
      const ticked = values.filter((_, at) => choices[at].input.checked);
      return ticked.length > 0 ? ticked : undefined;
    },
    show(counts) {
      // `find` leaves out a value that no hit has.
      const byValue = new Map((counts as ValueCount[]).map(({ value, count }) => [value, count]));
      for (const [at, value] of values.entries()) choices[at].show(byValue.get(value) ?? 0);
    },
  };
}

/** A condition in `where` has one pair of bounds, so these are radio buttons. */
export function rangeFacet(amount: Amount): FacetControl {
  const { field, ranges } = amount;
  const bounds = ranges.map((bound) => formatAmount(bound, amount));
  const radio = { type: 'radio', name: `range of ${field}` };
  const any = new Choice('Any', { ...radio, checked: '' });
  const choices = [
    `Under ${bounds[0]}`,
    ...bounds.map((from, at) => (bounds[at + 1] ? `${from} to ${bounds[at + 1]}` : `From ${from}`)),
  ].map((label) => new Choice(label, radio));
  return {
    field,
    element: group(field, [any, ...choices]),
    facet: { field, ranges },
    condition() {
      const at = choices.findIndex(({ input }) => input.checked);
      return at < 0 ? undefined : { gte: ranges[at - 1], lt: ranges[at] };
    },
    show(counts) {
      for (const [at, { count }] of counts.entries()) choices[at].show(count);
    },
  };
}
