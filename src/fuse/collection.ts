import { MAX_QUERY_LENGTH } from '../validate.js';
import type { Among, Found } from './found.js';
import { type FuseIndex, NO_KEY } from './fuse-index.js';
import { withClosest } from './scan/closest.js';
import { Judge } from './scan/judge.js';
import { Pattern } from './scan/pattern.js';
import { Texts } from './scan/texts.js';
import type { IndexRecord, Settings } from './types.js';
import { Words } from './words.js';

/** The records of a list, and the two ways to search them: by words, and by a scan of their characters. */
export class Collection<T> {
  readonly index: FuseIndex<T>;
  /** The number of each key, and NO_KEY. */
  readonly keys: readonly number[];
  readonly settings: Settings;
  readonly words: Words;
  readonly texts: Texts;
  readonly judge: Judge;

  constructor(index: FuseIndex<T>, weights: readonly number[], settings: Settings) {
    this.index = index;
    this.keys = [...index.keys.keys(), NO_KEY];
    this.settings = settings;
    const heaviest = weights.length > 0 ? Math.max(...weights) : 1;
    // Fuse.js lets a weight tilt the order, where in full it would bury a light key's best matches.
    const tilts = new Map(
      this.keys.map((key) => [key, ((weights[key] ?? heaviest) / heaviest) ** 0.25]),
    );
    this.words = new Words(index.records, tilts, settings);
    this.texts = new Texts(index.records, this.keys, settings);
    this.judge = new Judge(tilts, settings);
  }

  add(item: T, place: number): void {
    const record = this.index.add(item, place);
    if (!record) return;
    this.words.add(record);
    this.texts.add(record);
  }

  /** Takes the places of the items that go, in rising order. */
  remove(places: readonly number[]): void {
    const gone = new Set<IndexRecord>();
    let passed = 0;
    this.index.records = this.index.records.filter((record) => {
      while (places[passed] < record.i) passed++;
      const goes = places[passed] === record.i;
      if (goes) gone.add(record);
      else record.i -= passed;
      return !goes;
    });
    this.words.remove(gone);
    this.texts.remove(gone);
  }

  /** The best `limit` records for a plain query, in order. */
  find(text: string, keys: readonly number[], limit = Infinity): Found[] {
    if (limit === 0) return [];
    const query = text.slice(0, MAX_QUERY_LENGTH);
    const known = this.words.find(query, keys, limit);
    const pattern = new Pattern([query], keys, this.settings);
    return withClosest(this.texts, {
      pattern,
      known,
      errors: known[0]?.errors,
      limit,
      judge: (record) => this.judge.judge(record, pattern, 'closest'),
    });
  }

  findAmong(among: Among, text: string, keys: readonly number[]): Found[] {
    const pattern = new Pattern([text.slice(0, MAX_QUERY_LENGTH)], keys, this.settings);
    return among.flatMap((record) => this.judge.judge(record, pattern, 'closest') ?? []);
  }
}
