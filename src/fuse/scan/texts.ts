// The folded texts of a list, packed so that a scan reads them quickly.
import { type Folding, fold } from '../fold.js';
import { valuesOf } from '../fuse-index.js';
import type { IndexRecord } from '../types.js';
import type { Pattern } from './pattern.js';
import { Sieve } from './sieve.js';

/** A write packs one page again, so pages are small. */
const PAGE_SIZE = 1024;

class Page {
  readonly folding: Folding;
  readonly sieve: Sieve;
  /** Every value, one after the other. */
  readonly #text: string;
  /** For each record, the number of its first value. */
  readonly #firstValues: Int32Array;
  /** For each value, where it starts in the text, and its key. */
  readonly #starts: Int32Array;
  readonly #keys: Int32Array;

  constructor(records: readonly IndexRecord[], keys: readonly number[], folding: Folding) {
    this.folding = folding;
    this.sieve = new Sieve(records.length);
    const texts: string[] = [];
    const [firstValues, starts, valueKeys] = [[0], [0], [] as number[]];
    records.forEach((record, slot) => {
      for (const { v, key } of valuesOf(record, keys)) {
        const text = fold(v, folding);
        this.sieve.add(slot, text);
        starts.push(starts[texts.length] + text.length);
        texts.push(text);
        valueKeys.push(key);
      }
      firstValues.push(texts.length);
    });
    this.#text = texts.join('');
    this.#firstValues = Int32Array.from(firstValues);
    this.#starts = Int32Array.from(starts);
    this.#keys = Int32Array.from(valueKeys);
  }

  /** The edits of each term in its best value, added up. Any number above `bound` is no match. */
  editsOf(slot: number, { terms, keys, needsAll }: Pattern, bound: number): number {
    const starts = this.#starts;
    let sum = 0;
    for (let at = 0; at < terms.length && sum <= bound; at++) {
      const term = terms[at];
      let fewest = term.length;
      for (let value = this.#firstValues[slot]; value < this.#firstValues[slot + 1]; value++) {
        if (!keys.includes(this.#keys[value])) continue;
        const edits = term.editsIn(this.#text, starts[value], starts[value + 1], bound - sum);
        fewest = Math.min(fewest, edits);
      }
      sum += needsAll && fewest === term.length ? bound + 1 : fewest;
    }
    return sum;
  }
}

/** Neighbouring records. A write drops their page, and the next scan packs it again. */
interface Batch {
  readonly records: IndexRecord[];
  page?: Page | undefined;
}

export class Texts {
  readonly #keys: readonly number[];
  readonly #folding: Folding;
  #batches: Batch[] = [];

  constructor(records: readonly IndexRecord[], keys: readonly number[], folding: Folding) {
    this.#keys = keys;
    this.#folding = folding;
    for (const record of records) this.add(record);
    for (const batch of this.#batches) this.#pageOf(batch);
  }

  add(record: IndexRecord): void {
    const last = this.#batches.at(-1);
    if (last && last.records.length < PAGE_SIZE) {
      last.records.push(record);
      last.page = undefined;
    } else this.#batches.push({ records: [record] });
  }

  remove(gone: ReadonlySet<IndexRecord>): void {
    this.#batches = this.#batches.flatMap((batch) => {
      if (!batch.records.some((record) => gone.has(record))) return batch;
      const records = batch.records.filter((record) => !gone.has(record));
      return records.length > 0 ? { records } : [];
    });
  }

  /**
   * For each number of edits from `least` to `most`, the records that need so many. It stops once
   * `enough` of them need the least.
   */
  within(pattern: Pattern, least: number, most: number, enough: number): IndexRecord[][] {
    const tiers = Array.from({ length: most - least + 1 }, (): IndexRecord[] => []);
    for (const batch of this.#batches) {
      const page = this.#pageOf(batch);
      for (const slot of page.sieve.pass(pattern.grams, most)) {
        const edits = page.editsOf(slot, pattern, most);
        if (edits >= least && edits <= most) tiers[edits - least].push(batch.records[slot]);
        if (tiers[0].length >= enough) return tiers;
      }
    }
    return tiers;
  }

  #pageOf(batch: Batch): Page {
    const { isCaseSensitive, ignoreDiacritics } = this.#folding;
    // A program may change its options between searches.
    const packed = batch.page?.folding;
    if (
      packed?.isCaseSensitive !== isCaseSensitive ||
      packed?.ignoreDiacritics !== ignoreDiacritics
    )
      batch.page = undefined;
    batch.page ??= new Page(batch.records, this.#keys, { isCaseSensitive, ignoreDiacritics });
    return batch.page;
  }
}
