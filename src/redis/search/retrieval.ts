import { coverageOf, type Search, WORD_COVERAGE } from '../../search/finder.js';
import { DEFAULT_LIMIT } from '../../search/request.js';
import { inOrder, type Lookup, phraseLookups, WordLookups } from './lookups.js';
import { type Candidate, Scan, SLACK } from './scan.js';
import { COUNT_POSTINGS } from './scripts.js';
import { NO_SIEVE, toSieveWord } from './sieve.js';
import { fetchRows, MAX_ROWS, offerRows, type Source, SPARE_ROWS } from './source.js';

/** Once the list is full, a better hit is looked for in at most this many further rounds. */
const MAX_DEEPENINGS = 2;
/** How many of a word's lookups are counted. The others are guessed at. */
const COUNTED_LOOKUPS = 600;
const POSTINGS_PER_LOOKUP = 0.5;

const byPromise = (a: Candidate, b: Candidate): number =>
  b.words - a.words || b.quality - a.quality || (a.rank < b.rank ? -1 : 1);

/** One search: it scans postings for candidates, fetches the likeliest, and offers those to the judge. */
export class Retrieval<T> {
  readonly #source: Source<T>;
  readonly #search: Search<T>;
  /** By field, then by word. */
  readonly #lookups: WordLookups[][];
  /** The partition and the order of each row that was fetched. */
  readonly #fetched = new Set<string>();
  readonly #offeredIds = new Set<unknown>();

  constructor(source: Source<T>, search: Search<T>) {
    this.#source = source;
    this.#search = search;
    this.#lookups = search.words.map((ofField) =>
      ofField.map((word) => new WordLookups(word, source.isExhaustive)),
    );
  }

  run(): Promise<void> {
    return this.#search.query.words.length === 1 ? this.#searchWord() : this.#searchWords();
  }

  /** Most keystrokes are settled by plain lookups, and never look for a typo. */
  async #searchWord(): Promise<void> {
    const { partitions, words, codec } = this.#source;
    const byField = this.#lookups.flat();
    const bar = Math.max(...byField.map(({ searchedLevel }) => searchedLevel));
    const plain = inOrder(byField.flatMap((own) => own.plain));
    const first = new Scan(
      partitions,
      plain.filter(({ level }) => level > bar),
      NO_SIEVE,
      codec.hasBoosts,
    );
    await this.#gather(first, 1);
    if (bar === 0 || (this.#isFull(WORD_COVERAGE) && this.#lastQuality > bar)) return;
    await words.catchUp(first.times);
    const rest = [
      ...plain.filter(({ level }) => level <= bar),
      ...byField.flatMap((own) => own.searched(words)),
    ];
    await this.#gather(new Scan(partitions, inOrder(rest), NO_SIEVE), 1);
  }

  /**
   * An item that lacks at most `spare` words has one of the `spare + 1` rarest. So only those are
   * scanned, the servers check the others, and `spare` grows until there are hits.
   */
  async #searchWords(): Promise<void> {
    const { query, ranking } = this.#search;
    const [lookups, costs] = await this.#plan();
    const rarest = [...query.words.keys()].sort((a, b) => costs[a] - costs[b]);
    const needed = rarest.filter((word) => !query.words[word].optional);
    const scanFor = (counted: readonly number[], spare: number): Scan => {
      // The servers give up on a candidate at the first word too many that it lacks, and it has the rarest.
      const words = [...rarest.filter((word) => word !== counted[0]), counted[0]].map((word) =>
        toSieveWord(lookups[word], counted.includes(word)),
      );
      const leading = counted.slice(0, spare + 1).flatMap((word) => lookups[word]);
      const isWhole = counted.length - spare === needed.length;
      const phrases = isWhole ? this.#search.words.flatMap(phraseLookups) : [];
      return new Scan(this.#source.partitions, inOrder([...phrases, ...leading]), { words, spare });
    };
    if (query.words.some(({ bonus }) => bonus > 0)) return this.#searchSubsets(needed, scanFor);
    const wantsAll = ranking.mode === 'any' && ranking.top.capacity === Infinity;
    const first = wantsAll ? Math.max(0, needed.length - 1) : 0;
    for (let spare = first; spare < needed.length; spare = nextSpare(spare, needed.length)) {
      const wanted = needed.length - spare;
      await this.#gather(scanFor(needed, spare), wanted);
      // Whether an item with fewer words could still get in.
      if (!ranking.admits({ coverage: wanted * WORD_COVERAGE - 1, quality: Infinity })) return;
    }
  }

  /** With bonuses it matters which words an item has. Such a query is short, so each set of them gets a scan. */
  async #searchSubsets(
    needed: readonly number[],
    scanFor: (counted: readonly number[], spare: number) => Scan,
  ): Promise<void> {
    const { query, ranking } = this.#search;
    const worth = (words: readonly number[]): number =>
      words.reduce((sum, word) => sum + coverageOf(query.words[word]), 0);
    const optional = worth([...query.words.keys()]) - worth(needed);
    const subsets = Array.from({ length: 2 ** needed.length - 1 }, (_, set) =>
      needed.filter((_, at) => ((set + 1) >> at) & 1),
    );
    for (const words of subsets.sort((a, b) => worth(b) - worth(a))) {
      if (!ranking.admits({ coverage: worth(words) + optional, quality: Infinity })) return;
      await this.#gather(scanFor(words, 0), words.length, worth(words));
    }
  }

  /** By word: its lookups, and roughly how many postings a partition has under them. */
  async #plan(): Promise<[Lookup[][], number[]]> {
    const { partitions, words } = this.#source;
    const { all } = partitions;
    const look = (): Lookup[][] =>
      this.#search.query.words.map((_, word) =>
        inOrder(
          this.#lookups.flatMap((ofField) => [
            ...ofField[word].plain,
            ...ofField[word].searched(words),
          ]),
        ),
      );
    const { revision } = words;
    const lookups = look();
    // Partitions are alike, so each counts a share of the lookups.
    const replies = await Promise.all(
      all.map((partition) => {
        const shares = lookups.map((own) =>
          own
            .slice(0, COUNTED_LOOKUPS)
            .flatMap(({ prefix }, at) => (at % all.length === partition ? prefix : [])),
        );
        return partitions.read<number[]>(partition, COUNT_POSTINGS, [JSON.stringify(shares)]);
      }),
    );
    if (this.#lookups.flat().some(({ searchedLevel }) => searchedLevel > 0))
      await words.catchUp(replies.map(([time]) => time));
    const current = words.revision === revision ? lookups : look();
    const costs = current.map(({ length }, word) =>
      replies.reduce((sum, reply) => sum + reply[word + 1], length * POSTINGS_PER_LOOKUP),
    );
    return [current, costs];
  }

  /** Whether the list is full of hits that have at least this coverage. */
  #isFull(coverage: number): boolean {
    return (this.#search.ranking.top.last?.coverage ?? 0) >= coverage;
  }

  get #lastQuality(): number {
    const { mode, top } = this.#search.ranking;
    return mode === 'some' ? Infinity : (top.last?.quality ?? 0);
  }

  /** Goes on until the list is full of hits with so many words, or the scan has nothing left. */
  async #gather(scan: Scan, words: number, coverage = words * WORD_COVERAGE): Promise<void> {
    const { mode, top } = this.#search.ranking;
    // The best hit decides how loosely a query matches, so a short list reads as much as a page.
    let wanted = Math.min(MAX_ROWS, Math.max(top.capacity, mode === 'some' ? 1 : DEFAULT_LIMIT));
    let waiting: Candidate[] = [];
    for (let deepenings = 0, isFirst = true; ; isFirst = false) {
      // A candidate waits while a better lookup has postings left.
      const isDue = ({ level }: Candidate): boolean => level >= scan.level * SLACK;
      if (scan.level > 0 && (isFirst || waiting.filter(isDue).length < wanted)) {
        waiting = [...waiting, ...(await scan.read(wanted))].sort(byPromise);
      }
      waiting = await this.#fetch(waiting, isDue, wanted + SPARE_ROWS * words);
      if (waiting.length === 0 && scan.level === 0) return;
      if (this.#isFull(coverage)) {
        const promise = Math.max(waiting[0]?.quality ?? 0, scan.level);
        if (promise * SLACK <= this.#lastQuality || deepenings++ === MAX_DEEPENINGS) return;
      }
      wanted = Math.min(MAX_ROWS, wanted * 4);
    }
  }

  /** Offers the first `count` candidates that are due, and gives those that are left. */
  async #fetch(
    candidates: readonly Candidate[],
    isDue: (candidate: Candidate) => boolean,
    count: number,
  ): Promise<Candidate[]> {
    const chosen: Candidate[] = [];
    const left: Candidate[] = [];
    for (const candidate of candidates) {
      const key = candidate.order + candidate.partition;
      if (this.#fetched.has(key)) continue;
      if (chosen.length < count && isDue(candidate)) {
        this.#fetched.add(key);
        chosen.push(candidate);
      } else left.push(candidate);
    }
    const rows = await fetchRows(this.#source, chosen);
    const { readId } = this.#source;
    const ids = this.#offeredIds;
    offerRows(
      this.#search,
      readId ? rows.filter(({ item }) => ids.size < ids.add(readId(item)).size) : rows,
    );
    return left.filter(({ order, partition }) => !this.#fetched.has(order + partition));
  }
}

/** One by one at first, and for a long query in ever larger steps. The last leaves one word. */
const nextSpare = (spare: number, words: number): number =>
  spare + 1 === words ? words : Math.min(words - 1, spare + Math.max(1, spare >> 1));
