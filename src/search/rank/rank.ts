import { Pattern } from '../match/pattern.js';
import { hasPhrase } from '../match/phrase.js';
import { type Probe, probesFor } from '../match/probe.js';
import type { Query, QueryWord } from '../query.js';
import type { FieldSchema } from '../schema.js';
import type { Segment } from '../store/segment.js';
import type { Top } from '../top.js';
import type { MatchMode } from '../types.js';
import { type Ranked, Ranking } from './ranking.js';
import { Retrieval } from './retrieval.js';
import { Scorer } from './scorer.js';
import { Seen } from './seen.js';

export interface Scope<T> {
  readonly segments: readonly Segment<T>[];
  readonly fields: readonly FieldSchema[];
  readonly filter?: ((item: T) => unknown) | undefined;
}

/** The best `capacity` items for a query. */
export function rank<T>(
  query: Query,
  scope: Scope<T>,
  match: MatchMode,
  capacity: number,
): Top<Ranked<T>> {
  const { segments, fields, filter } = scope;
  const ranking = new Ranking<T>(query.words, match, capacity);
  if (query.words.length === 0 || capacity === 0) return ranking.top;

  // Words are analysed once, and then looked up in each segment.
  const prepare = (words: readonly QueryWord[]): ((segment: Segment<T>) => Probe[][]) => {
    const patterns = fields.map((field) => words.map((word) => new Pattern(word, field)));
    return ({ trees }) => fields.map(({ index }, at) => probesFor(trees[index], patterns[at]));
  };
  const probesIn = prepare(query.words);
  const phrases = [...query.required, ...query.excluded].map(prepare);

  for (const segment of segments) {
    const phraseProbes = phrases.map((lookUp) => lookUp(segment));
    const obeysSyntax = (index: number): boolean =>
      phraseProbes.every(
        (byField, phrase) =>
          byField.some((probes) => hasPhrase(probes, index)) === phrase < query.required.length,
      );
    const { table } = segment;
    const { items } = table;
    const isHit = (index: number): boolean => {
      const item = items[index];
      return item !== undefined && obeysSyntax(index) && (!filter || !!filter(item));
    };
    const takesAll = !filter && phrases.length === 0 && segment.size === items.length;
    const scorer = new Scorer(query.words, probesIn(segment));
    Seen.during(items.length, (seen) => {
      const isNew = (index: number): boolean => seen.add(index) && (takesAll || isHit(index));
      new Retrieval(table, scorer, ranking, isNew).run();
    });
  }
  return ranking.top;
}
