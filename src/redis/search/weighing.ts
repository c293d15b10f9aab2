import { type Relevance, type Search, strengthOf } from '../../search/finder.js';
import { inOrder, type Lookup, WordLookups } from './lookups.js';
import { NEWEST } from './scripts.js';
import { type Address, fetchRows, MAX_ROWS, offerRows, type Source, SPARE_ROWS } from './source.js';
import { type Addend, type OnSum, Sums } from './sums.js';

/** What the postings that were read tell of an item. */
interface Candidate extends Address {
  /** By slot: roughly how often it has that word in that field. */
  readonly counts: Map<number, number>;
  /** By the number of a sum. */
  readonly sums: Map<number, number>;
  /** By searched field. */
  readonly entries: number[];
  weight: number;
  isFetched: boolean;
}

/** Once the list is full, a partition gives at most this many pages, and better hits are looked for in this many rounds. */
const MAX_PAGES = 4;
const MAX_DEEPENINGS = 2;
/** Postings are left unread if none would add this share of the last hit's weight. */
const NEGLIGIBLE = 0.2;
/** The share of postings that are taken for matches, where a lookup only guesses. */
const GUESS_SHARE = 0.1;
/** The kind and the field that start a prefix, and the letters of a neighbour that bear a split out. */
const SPLIT_LETTERS = 2 + 3;

/** `St Augustine` is looked up under `sta`, in case it is one word in another form. */
const isShortSplit = ({ grade, isOpen, prefix }: Lookup, word: string): boolean =>
  grade.kind === 'split' && isOpen && prefix.length < word.length + SPLIT_LETTERS;

/**
 * One search by relevance. The servers add up each word's postings, the ranking says what those
 * sums are worth, and the heaviest items are fetched and offered to the judge.
 *
 * A slot is one word in one field. It has a sum for each kind of posting, and the largest stands,
 * since one occurrence is often posted as a word, as a form and as a run.
 */
export class Weighing<T> {
  readonly #source: Source<T>;
  readonly #search: Search<T>;
  readonly #relevance: Relevance<T>;
  /** By the number of a sum. */
  readonly #slots: number[] = [];
  /** By partition, and then by order. */
  readonly #candidates: Map<string, Candidate>[];

  constructor(source: Source<T>, search: Search<T>, relevance: Relevance<T>) {
    this.#source = source;
    this.#search = search;
    this.#relevance = relevance;
    this.#candidates = source.partitions.all.map(() => new Map());
  }

  async run(): Promise<void> {
    const { partitions, words } = this.#source;
    const { top } = this.#relevance;
    const lookups = this.#search.words.flat().map((word) => new WordLookups(word));
    if (lookups.some(({ searchedLevel }) => searchedLevel > 0))
      await words.catchUp(await partitions.readAll<number>(NEWEST));
    const sums = new Sums(
      partitions,
      lookups.flatMap((own, slot) => this.#addendsOf(own, slot)),
    );
    for (let pages = 1; !sums.isDone; pages++) {
      await sums.read(this.#add);
      await this.#offerHeaviest();
      if (top.last && (pages >= MAX_PAGES || sums.promise < NEGLIGIBLE * top.last.quality)) return;
    }
  }

  #addendsOf(lookups: WordLookups, slot: number): Addend[] {
    const { words, meanLengths } = this.#relevance;
    const word = slot % words.length;
    if (words[word].rarity === 0) return [];
    const field = this.#search.scope.fields[Math.floor(slot / words.length)];
    const all = [...lookups.plain, ...lookups.searched(this.#source.words)];
    const sums = new Map<string, number>();
    return inOrder(all.filter(({ isShortcut }) => !isShortcut)).map((lookup) => {
      const { prefix, grade, isRough = false } = lookup;
      const isGuess = isRough || isShortSplit(lookup, words[word].text);
      const kind = isGuess ? '' : prefix[0];
      const sum = sums.get(kind) ?? this.#slots.push(slot) - 1;
      sums.set(kind, sum);
      const strength = strengthOf(grade, words[word]) * (isGuess ? GUESS_SHARE : 1);
      const promise = this.#relevance.weigh(word, strength, -1, field, meanLengths[field.index]);
      return { prefix, isRough, sum, strength, promise };
    });
  }

  readonly #add: OnSum = (partition, order, sum, count, entries) => {
    let candidate = this.#candidates[partition].get(order);
    if (!candidate) {
      candidate = {
        partition,
        order,
        counts: new Map(),
        sums: new Map(),
        entries: [],
        weight: 0,
        isFetched: false,
      };
      this.#candidates[partition].set(order, candidate);
    }
    const slot = this.#slots[sum];
    const total = (candidate.sums.get(sum) ?? 0) + count;
    candidate.sums.set(sum, total);
    candidate.counts.set(slot, Math.max(candidate.counts.get(slot) ?? 0, total));
    candidate.entries[Math.floor(slot / this.#relevance.words.length)] = entries;
  };

  /** Goes on until the list is full of hits that outweigh all other candidates, or none is left. */
  async #offerHeaviest(): Promise<void> {
    const { top } = this.#relevance;
    const waiting: Candidate[] = [];
    for (const candidates of this.#candidates) {
      for (const candidate of candidates.values()) {
        candidate.weight = candidate.isFetched ? 0 : this.#weightOf(candidate);
        if (candidate.weight > 0) waiting.push(candidate);
      }
    }
    waiting.sort((a, b) => b.weight - a.weight || (a.order < b.order ? -1 : 1));
    let wanted = Math.min(MAX_ROWS, top.capacity + SPARE_ROWS);
    for (let deepenings = 0; deepenings < MAX_DEEPENINGS; wanted = Math.min(MAX_ROWS, wanted * 2)) {
      const bar = top.last?.quality ?? 0;
      const chosen = waiting.splice(0, wanted).filter(({ weight }) => weight >= bar);
      if (chosen.length === 0) return;
      if (top.last) deepenings++;
      for (const candidate of chosen) candidate.isFetched = true;
      offerRows(this.#search, await fetchRows(this.#source, chosen));
    }
  }

  /** Postings do not tell which words stand together, so all that follow each other in the query are taken to. */
  #weightOf({ counts, entries }: Candidate): number {
    const { words } = this.#relevance;
    let weight = 0;
    let isHit = false;
    for (const [slot, count] of counts) {
      const word = slot % words.length;
      const field = (slot - word) / words.length;
      let before = word - 1;
      while (before >= 0 && words[before].rarity === 0) before--;
      if (!counts.has(slot - word + before)) before = -1;
      weight += this.#relevance.weigh(
        word,
        count,
        before,
        this.#search.scope.fields[field],
        entries[field],
      );
      isHit ||= !words[word].optional;
    }
    return isHit ? weight : 0;
  }
}
