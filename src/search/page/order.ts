// Selects a page from the filtered hits, and judges as few of them as possible.
import type { IndexFinder, Steps } from '../finder.js';
import type { Judge } from '../judge/judge.js';
import type { Ranked } from '../judge/ranking.js';
import { compareStandings, compareTieBreaks, type TieBreak } from '../judge/rules.js';
import type { Holders } from '../judge/tally.js';
import type { Table } from '../table.js';
import { Top } from '../top.js';
import { byValues } from './columns.js';
import type { Matching } from './matching.js';
import type { SortSettings } from './types.js';
import { comparerOf, type Sortable, scalarsOf, sortableOf } from './values.js';

/** An item, by its index in a judge's table. */
export interface Located<T> {
  readonly judge: Judge<T>;
  readonly index: number;
  /** The judge's result, cached on first use. */
  ranked?: Ranked<T> | undefined;
}

interface Sorted<T> extends Located<T>, TieBreak {
  readonly keys: readonly ((index: number) => Sortable)[];
}

/** Judges an item on first use. Returns undefined for a query without words. */
export function rankedOf<T>({ rankingOf }: Matching<T>, one: Located<T>): Ranked<T> | undefined {
  if (!one.ranked) {
    const ranking = rankingOf(1);
    ranking.offer(one.judge, one.index);
    one.ranked = ranking.top.last;
  }
  return one.ranked;
}

/** Returns the first `capacity` hits by the sort keys. Only hits that tie on all are judged. */
export function firstByKeys<T>(
  matching: Matching<T>,
  hits: readonly Holders<T>[],
  sort: readonly SortSettings[],
  capacity: number,
): Located<T>[] {
  const compareValues = comparerOf(matching.scope.fields[0].locale);
  const signs = sort.map(({ order }) => (order === 'desc' ? -1 : 1));
  const top = new Top<Sorted<T>>(capacity, (a, b) => {
    for (let at = 0; at < signs.length; at++) {
      const order = compareValues(a.keys[at](a.index), b.keys[at](b.index), signs[at]);
      if (order) return order;
    }
    return matching.words.length > 0
      ? compareStandings(rankedOf(matching, a) as Ranked<T>, rankedOf(matching, b) as Ranked<T>)
      : compareTieBreaks(a, b);
  });
  for (const [judge, indexes] of hits) {
    const { table } = judge;
    // An item with several values is sorted by the value that comes first in this order.
    const keys = sort.map(({ field }, at) =>
      byValues(table, field, ['sort', signs[at]], (values) =>
        scalarsOf(values, field)
          .map(sortableOf)
          .reduce((a, b) => (compareValues(a, b, signs[at]) > 0 ? b : a), null),
      ),
    );
    for (const index of indexes) {
      const boost = table.boostOf(index);
      const order = table.orderOf(index);
      top.offer({ judge, index, keys, boost, length: 0, order });
    }
  }
  return top.sorted();
}

/** Returns the best `capacity` hits, by a search among only those. Needs an in-memory finder. */
export function* firstByRank<T>(
  finder: IndexFinder<T>,
  { rankingOf, searchOf }: Matching<T>,
  hits: readonly Holders<T>[],
  capacity: number,
): Steps<Located<T>[]> {
  const members = new Map<Table<T>, Uint8Array>();
  for (const [{ table }, indexes] of hits) {
    const isMember = members.get(table) ?? new Uint8Array(table.length);
    for (const index of indexes) isMember[index] = 1;
    members.set(table, isMember);
  }
  const search = searchOf(rankingOf(capacity), (table, index) => members.get(table)?.[index]);
  yield finder.propose(search);
  return search.hits.map((ranked) => ({ ...ranked, ranked }));
}
