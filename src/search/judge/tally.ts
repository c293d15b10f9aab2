import { appendTo } from '../../arrays.js';
import type { Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import type { Judge } from './judge.js';
import { WORD_COVERAGE, wordsIn } from './placement.js';
import { Ranking, type RankMode } from './ranking.js';

/** Some items, by their indexes in a judge's table. */
export type Holders<T> = readonly [judge: Judge<T>, indexes: readonly number[]];

/** Lists the hits, and neither scores nor orders them. Without words, every item is one. */
export class Tally<T> extends Ranking<T> {
  /** By their number of words: the items that were offered. */
  readonly #lists: Map<Judge<T>, number[]>[] = [];

  constructor(words: readonly QueryWord[], mode: RankMode, counts?: (match: Match) => boolean) {
    super(words, mode, Infinity, counts);
    if (words.length === 0) this.floor = 0;
  }

  get holders(): Holders<T>[] {
    return this.#lists.slice(this.floor / WORD_COVERAGE).flatMap((lists) => [...lists]);
  }

  /** For a finder that knows how many of the words an item has, without the judge. */
  add(judge: Judge<T>, index: number, words: number): void {
    this.#lists[words] ??= new Map<Judge<T>, number[]>();
    appendTo(this.#lists[words], judge, index);
  }

  override offer(judge: Judge<T>, index: number): void {
    const found = judge.findMatches(index);
    // Where one word makes a hit, it needs no place of its own.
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
