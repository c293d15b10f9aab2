// Binds the kinds of match to a query's words, and holds the state of one search.
import { mapDense } from '../../arrays.js';
import type { FieldText } from '../analysis/field-text.js';
import type { FieldSchema } from '../field.js';
import { kindsOf } from '../kinds/index.js';
import type { Matcher } from '../match/kind.js';
import { type Need, USUAL } from '../query/need.js';
import type { Query, QueryWord } from '../query/query.js';
import { type SearchWord, searchWordsOf } from '../query/search-word.js';
import type { Table } from '../table.js';
import { Judge } from './judge.js';
import { hasPhrase } from './phrase.js';
import type { Ranked, Ranking } from './ranking.js';
import type { BoundWord } from './word-judge.js';

/** The fields to search, and the filter that hits must pass. */
export interface Scope<T> {
  readonly fields: readonly FieldSchema[];
  readonly filter: ((table: Table<T>, index: number) => unknown) | undefined;
}

/** One search in progress. A finder receives it and offers it the candidate items. */
export class Search<T> {
  readonly query: Query;
  readonly scope: Scope<T>;
  readonly ranking: Ranking<T>;
  readonly need: Need;
  /** Indexed by searched field, then by word. */
  readonly words: readonly (readonly BoundWord[])[];
  /** The required phrases followed by the excluded ones, each indexed by searched field. */
  readonly #phrases: readonly (readonly (readonly SearchWord[])[])[];

  constructor(query: Query, scope: Scope<T>, ranking: Ranking<T>, need: Need) {
    const byField = (words: readonly QueryWord[]): SearchWord[][] =>
      mapDense(scope.fields, (field) => searchWordsOf(words, field));
    this.query = query;
    this.scope = scope;
    this.ranking = ranking;
    this.need = need;
    this.words = mapDense(byField(query.words), (words) =>
      mapDense(words, (word) => bind(word, word.typed.need ?? need)),
    );
    this.#phrases = mapDense(query.required.concat(query.excluded), byField);
  }

  /** The best of the items that were offered, in order. */
  get hits(): Ranked<T>[] {
    return this.ranking.top.sorted();
  }

  /** Creates a judge for a table. `texts` is its analysed text, indexed by `field.index`. */
  judgeOf(table: Table<T>, texts: readonly FieldText[]): Judge<T> {
    return new Judge(table, texts, this.query.words, this.words);
  }

  /** Returns whether an item passes the filter and the required and excluded phrases. */
  allows(table: Table<T>, texts: readonly FieldText[], index: number): boolean {
    const { filter } = this.scope;
    for (let at = 0; at < this.#phrases.length; at++) {
      const has = this.#phrases[at].some((words) =>
        hasPhrase(words, texts[words[0].field.index], index),
      );
      if (has !== at < this.query.required.length) return false;
    }
    return !filter || !!filter(table, index);
  }
}

function bind(word: SearchWord, need: Need): BoundWord {
  const matchers: Matcher[] = [];
  for (const kind of kindsOf(word.field)) {
    const matcher = (kind.when ?? USUAL) <= need && kind.bind(word, need);
    if (matcher) matchers.push(matcher);
  }
  return { word, matchers };
}
