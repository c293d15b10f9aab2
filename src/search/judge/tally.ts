// Collects all hits of a search, for counts and facets.
import { appendTo } from '../../arrays.js';
import type { Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import type { Judge } from './judge.js';
import { WORD_COVERAGE, wordsIn } from './placement.js';
import { Ranking, type RankMode } from './ranking.js';

/** A set of items, given as indexes into a judge's table. */
export type Holders<T> = readonly [judge: Judge<T>, indexes: readonly number[]];

/** Lists the hits without scoring or ordering them. For an empty query, every item is a hit. */
export class Tally<T> extends Ranking<T> {
  /** The items that were offered, indexed by the number of words that they match. */
  readonly #lists: Map<Judge<T>, number[]>[] = [];

  constructor(words: readonly QueryWord[], mode: RankMode, counts?: (match: Match) => boolean) {
    super(words, mode, Infinity, counts);
    if (words.length === 0) this.floor = 0;
  }

  get holders(): Holders<T>[] {
    return this.#lists.slice(this.floor / WORD_COVERAGE).flatMap((lists) => [...lists]);
  }

  /** Adds an item without judging it, for a finder that already knows how many words match. */
  add(judge: Judge<T>, index: number, words: number): void {
    this.#lists[words] ??= new Map<Judge<T>, number[]>();
    appendTo(this.#lists[words], judge, index);
  }

  override offer(judge: Judge<T>, index: number): void {
    const found = judge.findMatches(index);
    // In 'any' mode one matching word is enough, so the words need no separate positions.
    let words = Number(
      !judge.words.every(({ optional }, at) => optional || found[at].length === 0),
    );
    if (this.mode !== 'any') {
      const placement = judge.place(index, found);
      if (placement) this.raisesFloor(placement);
      words = wordsIn(placement?.coverage ?? 0);
    }
    this.add(judge, index, words);
  }
}
