import { countWhile } from '../arrays.js';
import { codePoints } from '../text/characters.js';
import { spell } from '../text/fold.js';
import { DEFAULT_LOCALE, LOCALE, type Locale } from '../text/locale.js';
import { EditAutomaton, MAX_EDIT_WORD_LENGTH } from '../trie/edit-automaton.js';
import { type Batch, KeyStore, type Place } from '../trie/key-store.js';
import { findNearKeys } from '../trie/near.js';
import { compareKeys } from '../trie/order.js';
import { findKeys, type PackedTrie } from '../trie/packed-trie.js';
import {
  BOOLEAN,
  check,
  checkOptions,
  ITERABLE,
  isRecord,
  isString,
  LIMIT,
  type Rule,
  STRING,
} from '../validate.js';
import { Tournament } from './tournament.js';

/** A phrase to add to an `Autocomplete`. */
export interface WeightedPhrase<Data = undefined> {
  /** The text of the phrase. */
  phrase: string;
  /** Phrases with a higher weight come first. Defaults to 0. */
  weight?: number | undefined;
  /** Any value of your own, which is returned with the completion. */
  data?: Data | undefined;
}

/** One result of `Autocomplete.complete`. */
export interface Completion<Data = undefined> {
  /** The phrase as it was added. */
  phrase: string;
  /** The weight of the phrase. */
  weight: number;
  /** The value that was added with the phrase, if any. */
  data: Data | undefined;
  /** Whether the phrase matches only after a typo in the prefix is corrected. */
  typo: boolean;
}

/** The options of the `Autocomplete` constructor. */
export interface AutocompleteOptions {
  /** The locale that normalizes phrases and prefixes. By default, case and accents are ignored. */
  locale?: Locale | undefined;
}

/** The options of `Autocomplete.complete`. */
export interface CompleteOptions {
  /** The maximum number of completions. Defaults to 10. */
  limit?: number | undefined;
  /**
   * Fills the rest of the list with phrases that match with one typo, if the prefix has at least
   * three characters. Defaults to `false`.
   */
  typos?: boolean | undefined;
}

type Entry<Data> = Pick<Completion<Data>, 'weight' | 'data'>;

/** A range of one batch's ids, and the heaviest of them. */
interface Contender<Data> {
  readonly batch: Batch<Entry<Data>>;
  readonly from: number;
  readonly to: number;
  readonly id: number;
}

const DEFAULT_LIMIT = 10;
/** With a typo, anything shorter is the start of nearly everything. */
const MIN_TYPO_LENGTH = 3;
const WEIGHT: Rule = [(value) => Number.isFinite(value), 'a finite number'];
const PLAIN_TEXT = /^[ -&(-_a-~]*$/;
/** White space, and the punctuation after a word that people leave out: `St. Louis`, `Coca-Cola`. */
const GAP = /(?<=\S)[-–.,:;!?\s]{2,}|(?<=\S)[-–.,:;!?]|[^\S ]/g;

/**
 * Completes a prefix to the phrases with the highest weights. It matches only the start of a
 * phrase, so use `SearchIndex` to match words inside one.
 *
 * @example
 * import { Autocomplete } from 'polytrie';
 *
 * const cities = new Autocomplete([{ phrase: 'São Paulo', weight: 12 }, 'Sapporo']);
 * cities.add('Santiago', 7);
 * cities.complete('sa').map(({ phrase }) => phrase); // ['São Paulo', 'Santiago', 'Sapporo']
 */
export class Autocomplete<Data = undefined> {
  readonly #locale: Locale;
  readonly #store: KeyStore<Entry<Data>>;
  readonly #tournaments = new WeakMap<WeakKey, Tournament>();

  /** Creates a completer from strings or weighted phrases. */
  constructor(
    phrases: Iterable<string | WeightedPhrase<Data>> = [],
    options: AutocompleteOptions = {},
  ) {
    check('The phrases', phrases, ITERABLE);
    checkOptions('Autocomplete', options, { locale: LOCALE });
    this.#locale = options.locale ?? DEFAULT_LOCALE;
    this.#store = new KeyStore((phrase) => this.#keyOf(phrase), Array.from(phrases, toEntry<Data>));
  }

  /** The number of phrases. */
  get size(): number {
    return this.#store.size;
  }

  /** Returns whether exactly this phrase has been added. */
  has(phrase: string): boolean {
    check('The phrase', phrase, STRING);
    return this.#store.has(phrase);
  }

  /**
   * Adds a phrase, or replaces the weight and data of an existing one. The weight defaults to 0.
   */
  add(phrase: string, weight?: number, data?: Data): void {
    const place = this.#store.set(...toEntry({ phrase, weight, data }));
    if (place) this.#reweigh(place);
  }

  /** Changes the weight of a phrase. Returns `false` if there is no such phrase. */
  setWeight(phrase: string, weight: number): boolean {
    check('The weight', weight, WEIGHT);
    if (!this.has(phrase)) return false;
    this.add(phrase, weight, this.#store.get(phrase)?.data);
    return true;
  }

  /** Removes a phrase. Returns `false` if there is no such phrase. */
  remove(phrase: string): boolean {
    check('The phrase', phrase, STRING);
    return this.#store.delete(phrase, (place) => this.#reweigh(place));
  }

  /**
   * Returns the phrases that start with the prefix, the highest weight first. Equal weights are in
   * alphabetical order, and matches with a typo come after all others.
   *
   * @example
   * import { Autocomplete } from 'polytrie';
   *
   * new Autocomplete(['Santiago']).complete('snat', { typos: true });
   * // [{ phrase: 'Santiago', weight: 0, data: undefined, typo: true }]
   */
  complete(prefix: string, options: CompleteOptions = {}): Completion<Data>[] {
    check('The prefix', prefix, STRING);
    checkOptions('complete', options, { limit: LIMIT, typos: BOOLEAN });
    const { limit = DEFAULT_LIMIT, typos = false } = options;
    const key = codePoints(this.#keyOf(prefix));
    const exact = this.#heaviest(limit, false, (trie) => {
      const { from, end } = findKeys(trie, key);
      return [from, end];
    });
    const forgives = typos && key.length >= MIN_TYPO_LENGTH && key.length <= MAX_EDIT_WORD_LENGTH;
    if (!forgives || exact.length === limit) return exact;

    const automaton = new EditAutomaton(key);
    // The near ranges take in the exact ones, all of whose phrases are listed by now.
    const listed = new Set(exact.map(({ phrase }) => phrase));
    const near = this.#heaviest(limit, true, (trie) => findNearKeys(trie, automaton, 0).started[1]);
    return [...exact, ...near.filter(({ phrase }) => !listed.has(phrase))].slice(0, limit);
  }

  /** Takes the heaviest of all ranges, and puts back what lay on either side of it. */
  #heaviest(
    limit: number,
    typo: boolean,
    rangesIn: (trie: PackedTrie) => readonly number[],
  ): Completion<Data>[] {
    /** The best is last. */
    const queue: Contender<Data>[] = [];
    const offer = (batch: Batch<Entry<Data>>, from: number, to: number): void => {
      if (from >= to) return;
      const contender = { batch, from, to, id: this.#tournamentOf(batch).heaviest(from, to) };
      if (batch.names[contender.id] === undefined) return;
      queue.splice(
        countWhile(queue.length, (at) => beats(contender, queue[at])),
        0,
        contender,
      );
    };
    for (const batch of this.#store.batches()) {
      const ranges = rangesIn(batch.trie);
      for (let at = 0; at < ranges.length; at += 2) offer(batch, ranges[at], ranges[at + 1]);
    }
    const found: Completion<Data>[] = [];
    for (let best = queue.pop(); best && found.length < limit; best = queue.pop()) {
      const { batch, from, to, id } = best;
      const { weight, data } = batch.values[id];
      found.push({ phrase: batch.names[id] as string, weight, data, typo });
      offer(batch, from, id);
      offer(batch, id + 1, to);
    }
    return found;
  }

  #tournamentOf(batch: Batch<Entry<Data>>): Tournament {
    let tournament = this.#tournaments.get(batch);
    if (!tournament) {
      tournament = new Tournament(
        batch.values.length,
        (id) => batch.values[id]?.weight ?? -Infinity,
      );
      this.#tournaments.set(batch, tournament);
    }
    return tournament;
  }

  #reweigh([batch, id]: Place<Entry<Data>>): void {
    this.#tournaments.get(batch)?.update(id);
  }

  #keyOf(text: string): string {
    const locale = this.#locale;
    const spaced = text.trimStart().replace(GAP, ' ');
    if (locale === DEFAULT_LOCALE && PLAIN_TEXT.test(spaced)) return spaced.toLowerCase();
    // Decomposed, the Korean 하 is the start of 한, as it is while one types.
    return locale.fold(spell(spaced, locale.normalize)).replaceAll("'", '').normalize('NFD');
  }

  get [Symbol.toStringTag](): string {
    return 'Autocomplete';
  }
}

function toEntry<Data>(given: string | WeightedPhrase<Data>): [string, Entry<Data>] {
  if (isString(given)) return [given, { weight: 0, data: undefined }];
  check('A phrase', given, [isRecord, 'a string, or an object such as { phrase, weight }']);
  const { phrase, weight = 0, data } = given;
  check('The phrase', phrase, STRING);
  check('The weight', weight, WEIGHT);
  return [phrase, { weight, data }];
}

function beats<Data>(a: Contender<Data>, b: Contender<Data>): boolean {
  const lead = a.batch.values[a.id].weight - b.batch.values[b.id].weight;
  if (lead !== 0) return lead > 0;
  return (
    (a.batch === b.batch ? a.id - b.id : compareKeys(a.batch.trie, a.id, b.batch.trie, b.id)) < 0
  );
}
