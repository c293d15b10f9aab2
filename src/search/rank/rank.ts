import { mapDense } from '../../arrays.js';
import { borrowBits, hasBit, lendingBits, setBit } from '../../bits.js';
import { Pattern } from '../match/pattern.js';
import { hasPhrase } from '../match/phrase.js';
import { type Probe, probesFor } from '../match/probe.js';
import type { Query, QueryWord } from '../query.js';
import type { FieldSchema } from '../schema.js';
import type { Segment } from '../store/segment.js';
import type { MatchMode } from '../types.js';
import { type Ranked, Ranking, type RankMode, Tally } from './ranking.js';
import { Retrieval } from './retrieval.js';
import { Scorer } from './scorer.js';

export interface Scope<T> {
  readonly segments: readonly Segment<T>[];
  readonly fields: readonly FieldSchema[];
  readonly filter: ((item: T) => unknown) | undefined;
}

/** The best `capacity` items for a query, in order. */
export function rank<T>(
  query: Query,
  scope: Scope<T>,
  match: RankMode,
  capacity: number,
): Ranked<T>[] {
  const ranking = new Ranking<T>(query.words, match, capacity);
  if (capacity > 0) retrieve(query, scope, ranking);
  return ranking.top.sorted();
}

export function countHits<T>(query: Query, scope: Scope<T>, match: MatchMode): number {
  const tally = new Tally<T>(query.words, match);
  retrieve(query, scope, tally);
  return tally.count;
}

function retrieve<T>(
  { words, required, excluded }: Query,
  { segments, fields, filter }: Scope<T>,
  ranking: Ranking<T>,
): void {
  if (words.length === 0) return;

  // Words are analysed once, and then looked up in each segment.
  const patterns = analyse(words, fields);
  const phrases = mapDense(required.concat(excluded), (phrase) => analyse(phrase, fields));

  for (const segment of segments) {
    const { items } = segment.table;
    const phraseProbes = mapDense(phrases, (phrase) => lookUp(phrase, segment));
    const fitsPhrases = (index: number): boolean =>
      phraseProbes.every(
        (byField, at) =>
          byField.some((probes) => hasPhrase(probes, index)) === at < required.length,
      );
    const isHit = (index: number): boolean =>
      segment.has(index) &&
      (phrases.length === 0 || fitsPhrases(index)) &&
      (!filter || !!filter(items.at(index) as T));
    const takesAll = !filter && phrases.length === 0 && segment.size === items.length;
    const scorer = new Scorer(words, lookUp(patterns, segment));
    lendingBits(() => {
      const seen = borrowBits(items.length);
      const isNew = (index: number): boolean => {
        if (hasBit(seen, index)) return false;
        setBit(seen, index);
        return takesAll || isHit(index);
      };
      new Retrieval(segment.table, scorer, ranking, isNew).run();
    });
  }
}

/** By field, then by word. */
export function analyse(words: readonly QueryWord[], fields: readonly FieldSchema[]): Pattern[][] {
  return mapDense(fields, (field) => mapDense(words, (word) => new Pattern(word, field)));
}

function lookUp<T>(patterns: readonly Pattern[][], { trees }: Segment<T>): Probe[][] {
  return mapDense(patterns, (ofField) => probesFor(trees[ofField[0].field.index], ofField));
}
