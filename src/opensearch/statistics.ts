// What a ranking needs to know of the whole index. A figure that the server has not been asked for
// yet is guessed, and goes into the next request.
import type { FieldSchema } from '../search/field.js';
import type { QueryWord, Search } from '../search/finder.js';
import { holdersOf } from './binding.js';
import { counting, type Dsl, type SearchReply } from './dsl.js';
import { entriesField } from './terms.js';

/** The mean lengths are those of this many items of each shard, so that their cost has a bound. */
const LENGTH_SAMPLE = 100_000;

export class Statistics {
  /** The words whose holders were last asked for. */
  countedWords: readonly QueryWord[] = [];
  /** Whether the ranking by relevance has asked for anything. */
  isWeighed = false;
  readonly #fields: readonly FieldSchema[];
  /** Both by the text of a request. */
  readonly #replies = new Map<string, SearchReply>();
  readonly #wanted = new Map<string, Dsl>();

  constructor(fields: readonly FieldSchema[]) {
    this.#fields = fields;
  }

  /** The requests for the figures that were guessed. */
  get wanted(): Dsl[] {
    return [...this.#wanted.values()];
  }

  /** Takes the replies to `wanted`, in its order. */
  learn(replies: readonly SearchReply[]): void {
    for (const [at, name] of [...this.#wanted.keys()].entries())
      this.#replies.set(name, replies[at]);
    this.#wanted.clear();
  }

  size(): number {
    return this.#replyTo(counting())?.hits.total?.value ?? 0;
  }

  meanLengths(): number[] {
    this.isWeighed = true;
    const names = this.#fields.map(entriesField);
    const aggs = Object.fromEntries(
      names.map((field): [string, Dsl] => [field, { avg: { field } }]),
    );
    const reply = this.#replyTo({ size: 0, terminate_after: LENGTH_SAMPLE, aggs });
    return names.map((name) => Number(reply?.aggregations?.[name]?.value) || 1);
  }

  /** By word. `guess` gives the same among the rows that are at hand. */
  holders<T>({ query, words }: Search<T>, guess: () => number[]): number[] {
    this.countedWords = query.words;
    let guessed: number[] | undefined;
    return query.words.map((_, at) => {
      const clause = holdersOf(words.map((ofField) => ofField[at]));
      const total = clause ? this.#replyTo(counting(clause.query))?.hits.total?.value : 0;
      if (total !== undefined) return total;
      guessed ??= guess();
      return guessed[at];
    });
  }

  #replyTo(body: Dsl): SearchReply | undefined {
    const name = JSON.stringify(body);
    const reply = this.#replies.get(name);
    if (!reply) this.#wanted.set(name, body);
    return reply;
  }
}
