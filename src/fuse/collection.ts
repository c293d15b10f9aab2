import { SearchIndex } from '../search/search-index.js';
import type { ExplainedHit, FieldValue } from '../search/types.js';
import type { Range } from '../text/scan.js';
import { MAX_QUERY_LENGTH } from '../validate.js';
import { errorsIn } from './errors-in.js';
import { type FuseIndex, NO_KEY, type Value, valuesOf } from './fuse-index.js';
import type { IFuseOptions, IndexRecord } from './types.js';

export interface ValueMatch {
  readonly value: Value;
  readonly ranges: readonly Range[];
}

export interface Found {
  readonly record: IndexRecord;
  /** 0 is the best. */
  readonly score: number;
  readonly matches: readonly ValueMatch[];
}

export const DEFAULT_THRESHOLD = 0.6;

/** Cubed, a typo scores about 0.2 and a prefix next to 0, as they do in Fuse.js. */
const toFuseScore = (score: number): number => Math.round((1 - score) ** 3 * 1e12) / 1e12;

function textsOf(record: IndexRecord, key: number): FieldValue {
  const entry = key === NO_KEY ? record : record.$?.[key];
  return Array.isArray(entry) ? entry.map(({ v }) => v) : entry?.v;
}

/** The records of a list, in a `SearchIndex` with a field for each key. */
export class Collection<T> {
  readonly index: FuseIndex<T>;
  /** The number of each key, and NO_KEY. */
  readonly keys: readonly number[];
  readonly options: IFuseOptions<T>;
  readonly #search: SearchIndex<IndexRecord>;
  /** A record's place changes as others go, so it has an id apart from that. */
  readonly #ids = new Map<IndexRecord, number>();
  #nextId = 0;

  constructor(index: FuseIndex<T>, weights: readonly number[], options: IFuseOptions<T>) {
    this.index = index;
    this.keys = [...index.keys.keys(), NO_KEY];
    this.options = options;
    for (const record of index.records) this.#ids.set(record, this.#nextId++);
    const heaviest = weights.length > 0 ? Math.max(...weights) : 1;
    this.#search = new SearchIndex(index.records, {
      fields: this.keys.map((key) => ({
        name: `${key}`,
        get: (record: IndexRecord) => textsOf(record, key),
        // Fuse.js lets a weight tilt the order, where in full it would bury a light key's best matches.
        weight: ((weights[key] ?? heaviest) / heaviest) ** 0.25,
      })),
      id: (record) => this.#ids.get(record) as number,
      locale: options.locale,
    });
  }

  add(item: T, place: number): void {
    const record = this.index.add(item, place);
    if (!record) return;
    this.#ids.set(record, this.#nextId++);
    this.#search.add(record);
  }

  /** Takes the places of the items that go, in rising order. */
  remove(places: readonly number[]): void {
    let passed = 0;
    this.index.records = this.index.records.filter((record) => {
      while (places[passed] < record.i) passed++;
      const goes = places[passed] === record.i;
      if (goes) {
        this.#search.remove(this.#ids.get(record) as number);
        this.#ids.delete(record);
      } else record.i -= passed;
      return !goes;
    });
  }

  /** The best `limit` records for a plain query, in order. */
  find(text: string, keys: readonly number[], limit = Infinity): Found[] {
    const {
      threshold = DEFAULT_THRESHOLD,
      isCaseSensitive,
      useTokenSearch,
      tokenMatch = 'any',
    } = this.options;
    const match = useTokenSearch ? tokenMatch : 'most';
    const query = text.slice(0, MAX_QUERY_LENGTH);
    // The index knows no case, so the best by case may be anywhere among its hits.
    for (let wanted = isCaseSensitive ? Infinity : limit; ; wanted *= 8) {
      const hits = this.#search.explain(query, { match, fields: keys.map(String), limit: wanted });
      const found: Found[] = [];
      let isDone = hits.length < wanted || wanted === 0;
      for (const hit of hits) {
        const { missing, wrong, wrongCase } = errorsIn(hit, this.options);
        // Later hits lack at least as many words.
        isDone ||= missing > threshold;
        const matches = missing + wrong + wrongCase <= threshold ? this.#matchesOf(hit) : [];
        const score = toFuseScore(hit.score);
        if (matches.length > 0)
          found.push({ record: hit.item, score: score + (1 - score) * wrongCase, matches });
      }
      if (isDone || found.length >= limit)
        return found.sort((a, b) => a.score - b.score).slice(0, limit);
    }
  }

  #matchesOf({ item, matches }: ExplainedHit<IndexRecord>): ValueMatch[] {
    const { minMatchCharLength = 1 } = this.options;
    return matches.flatMap(({ field, value: text, ranges: all }) => {
      const ranges = all.filter(([start, end]) => end - start >= minMatchCharLength);
      const values = ranges.length > 0 ? valuesOf(item, [Number(field)]) : [];
      const isFirst =
        matches.find((one) => one.field === field && one.value === text)?.ranges === all;
      return values.filter(({ v }) => isFirst && v === text).map((value) => ({ value, ranges }));
    });
  }
}
