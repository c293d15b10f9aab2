import type { FindOptions, SortKey } from 'polytrie';
import { byId, make } from './dom.js';
import { type Counts, type FacetControl, rangeFacet, valueFacet } from './facets.js';
import type { FilledLayout } from './layout.js';

const PAGE_LENGTH = 12;
const ORDERS = { asc: 'low to high', desc: 'high to low' } as const;

/** The facets, the order and the length of a page of results, which make the options of `find`. */
export class PageControls {
  /** Undefined while the page shows a plain search. */
  layout: FilledLayout | undefined;
  readonly #form = byId<HTMLFormElement>('filters');
  readonly #sort = byId<HTMLSelectElement>('sort');
  readonly #more = byId('more');
  #facets: FacetControl[] = [];
  #sorts: SortKey[] = [];
  #limit = PAGE_LENGTH;

  constructor(onChange: () => void) {
    const restart = (): void => {
      this.rewind();
      onChange();
    };
    this.#form.addEventListener('change', restart);
    // Enter on a box would send the form.
    this.#form.addEventListener('submit', (event) => event.preventDefault());
    byId('clear').addEventListener('click', () => {
      this.#form.reset();
      restart();
    });
    this.#more.addEventListener('click', () => {
      if (this.#more.ariaDisabled === 'true') return;
      this.#limit *= 2;
      onChange();
    });
  }

  get options(): FindOptions<unknown> | undefined {
    if (!this.layout) return undefined;
    const conditions = this.#facets
      .map((facet) => [facet.field, facet.condition()])
      .filter(([, condition]) => condition !== undefined);
    // The first choice is relevance.
    const key = this.#sorts[this.#sort.selectedIndex - 1];
    return {
      where: conditions.length > 0 ? Object.fromEntries(conditions) : undefined,
      facets: this.#facets.map(({ facet }) => facet),
      sort: key ? [key] : undefined,
      limit: this.#limit,
    };
  }

  reset(layout: FilledLayout | undefined): void {
    const { facets = [], amounts = [] } = layout ?? {};
    const sorts = amounts.flatMap(({ field }) =>
      (['asc', 'desc'] as const).map((order) => ({ field, order })),
    );
    const labels = ['relevance', ...sorts.map(({ field, order }) => `${field}, ${ORDERS[order]}`)];
    this.layout = layout;
    this.#facets = [...facets.map(valueFacet), ...amounts.map(rangeFacet)];
    this.#sorts = sorts;
    this.#sort.replaceChildren(...labels.map((label) => make('option', {}, label)));
    byId('facets').replaceChildren(...this.#facets.map(({ element }) => element));
    byId('order').hidden = sorts.length === 0;
    this.#form.hidden = this.#facets.length === 0;
    this.#more.hidden = true;
    this.rewind();
  }

  /** Goes back to a short page, as for a new query. */
  rewind(): void {
    this.#limit = PAGE_LENGTH;
  }

  show(total: number, counts: Readonly<Record<string, Counts>>): void {
    for (const facet of this.#facets)
      facet.show(Object.hasOwn(counts, facet.field) ? counts[facet.field] : []);
    const left = total - this.#limit;
    this.#more.hidden = total <= PAGE_LENGTH;
    // A disabled button would drop the focus.
    this.#more.ariaDisabled = String(left <= 0);
    this.#more.textContent =
      left > 0 ? `Show ${Math.min(left, this.#limit).toLocaleString('en')} more` : 'All are shown';
  }
}
