import { findAbbreviated } from '../../search/match/abbreviations.js';
import * as grades from '../../search/match/grades.js';
import { findInfixes } from '../../search/match/infixes.js';
import type { Pattern } from '../../search/match/pattern.js';
import { findMistyped } from '../../search/match/typos.js';
import type { TermIndex } from '../../search/store/field-tree.js';
import { buildInfixFinder } from '../../trie/infix.js';
import { type Batch, KeyStore } from '../../trie/key-store.js';
import { sharedLength } from '../../trie/order.js';
import type { Partitions } from './keyspace.js';
import { LIST_WORDS } from './scripts.js';

/** Takes a key that matches with this grade, and whether every key that goes on from it does. */
export type OnKey = (grade: grades.Grade, key: string, isOpen: boolean) => void;

/** A word's posting starts with its kind and its field. */
const KEY_START = 2;

/** This process's copy of the index's words, by field, in which typos and the like are looked up. */
export class Words {
  /** Changes whenever words come. */
  revision = 0;
  readonly #partitions: Partitions;
  readonly #stores: KeyStore<true>[] = [];
  readonly #indexes = new WeakMap<Batch<true>, TermIndex>();
  /** By partition: the time up to which its words are here. */
  readonly #times: number[];
  #catchingUp: Promise<unknown> = Promise.resolve();

  constructor(partitions: Partitions) {
    this.#partitions = partitions;
    this.#times = partitions.all.map(() => 0);
  }

  /** Fetches each partition's words up to these times. Searches that ask at once share the work. */
  catchUp(times: readonly number[]): Promise<void> {
    const done = this.#catchingUp.then(() => this.#fetch(times));
    this.#catchingUp = done.catch(() => {});
    return done;
  }

  async #fetch(wanted: readonly number[]): Promise<void> {
    const fresh: Set<string>[] = [];
    const times = await Promise.all(
      this.#times.map(async (known, partition) => {
        let time = known;
        for (let isCut = Number(time < wanted[partition]); isCut; ) {
          let text: string;
          [time, isCut, text] = await this.#partitions.read<[number, number, string]>(
            partition,
            LIST_WORDS,
            [time],
          );
          for (const word of text ? text.split('\n') : []) {
            const field = word.charCodeAt(1) - 0x30;
            fresh[field] ??= new Set();
            fresh[field].add(word.slice(KEY_START));
          }
        }
        return time;
      }),
    );
    fresh.forEach((keys, field) => {
      const store = this.#stores[field];
      if (store) for (const key of keys) store.set(key, true);
      else
        this.#stores[field] = new KeyStore(
          (key) => key,
          Array.from(keys, (key) => [key, true]),
        );
    });
    if (fresh.length > 0) this.revision++;
    this.#times.splice(0, times.length, ...times);
  }

  /** Runs the matchers that need to know the words. */
  match(pattern: Pattern, onKey: OnKey): void {
    for (const batch of this.#stores[pattern.field.index]?.batches() ?? []) {
      const names = batch.names as string[];
      const terms = this.#indexOf(batch);
      const each = (grade: grades.Grade, ranges: readonly number[]): void => {
        for (let at = 0; at < ranges.length; at += 2) {
          for (let id = ranges[at]; id < ranges[at + 1]; id++) onKey(grade, names[id], false);
        }
      };
      // These ranges are whole branches, and one prefix stands for each.
      const branches = (grade: grades.Grade, ranges: readonly number[]): void => {
        for (let at = 0; at < ranges.length; at += 2) {
          const [first, last] = [names[ranges[at]], names[ranges[at + 1] - 1]];
          if (ranges[at] < ranges[at + 1])
            onKey(grade, first.slice(0, sharedLength(first, last)), first !== last);
        }
      };
      if (pattern.infixes) each(grades.INFIX, findInfixes(terms, pattern));
      if (pattern.abbreviations) {
        const { skeletons, others } = findAbbreviated(batch.trie, pattern);
        each(grades.SKELETON, skeletons);
        each(grades.ABBREVIATION, others);
      }
      if (pattern.maxTypos === 0) continue;
      const { whole, started } = findMistyped(terms, pattern);
      each(grades.TYPO, whole[1]);
      if (pattern.maxStartedTypos >= 1) branches(grades.STARTED_TYPO, started[1]);
      if (pattern.maxTypos >= 2) each(grades.TWO_TYPOS, whole[2]);
      if (pattern.maxStartedTypos >= 2) branches(grades.STARTED_TWO_TYPOS, started[2]);
    }
  }

  #indexOf(batch: Batch<true>): TermIndex {
    let index = this.#indexes.get(batch);
    if (!index) {
      index = { trie: batch.trie, infixes: buildInfixFinder(batch.trie, 0), firstWord: 0 };
      this.#indexes.set(batch, index);
    }
    return index;
  }
}
