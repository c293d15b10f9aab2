// Checks whether an item matches a query, and finds the best way in which it matches.
import { mapDense } from '../../arrays.js';
import { UNSPACED_RUN } from '../../text/scan.js';
import { type FieldText, holds } from '../analysis/field-text.js';
import { EXACT } from '../kinds/words.js';
import { levelOf, type Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import type { Table } from '../table.js';
import { matchWholeValues } from './phrase.js';
import { coverageOf, measure, type Placement, place, WORD_COVERAGE, wordsIn } from './placement.js';
import { compareLayouts, type Strength } from './rules.js';
import { type BoundWord, WordJudge } from './word-judge.js';

/** A cheap pre-check. Most keystrokes end inside a word, and so cannot match a whole value. */
const mayBeWhole = (matches: readonly Match[]): boolean =>
  matches.some(({ grade, word }) => grade.kind === 'word' || word.typed.kind === UNSPACED_RUN);

/** Scales the level of a match if the word was typed with a symbol that the value lacks. */
const WITHOUT_SYMBOL = 0.8;

/** Forms and typos always pass, because their spelling differs anyway: `f♯` finds F#. */
const hasSymbols = ({ word: { typed }, text, value, grade }: Match, item: number): boolean =>
  !typed.marked ||
  grade.kind === 'form' ||
  grade.kind === 'typo' ||
  holds(text, item, value, typed.marked);

/**
 * Judges the items of one table against a query. The result depends only on the item, and not on
 * how it was found or on the other items in the table.
 */
export class Judge<T> {
  readonly table: Table<T>;
  readonly words: readonly QueryWord[];
  /** Indexed by searched field, then by word. */
  readonly wordJudges: readonly (readonly WordJudge[])[];
  readonly fullCoverage: number;
  readonly #fullLevel: number;

  /** `bound` is indexed by searched field, then by word. `texts` is indexed by `field.index`. */
  constructor(
    table: Table<T>,
    texts: readonly FieldText[],
    words: readonly QueryWord[],
    bound: readonly (readonly BoundWord[])[],
  ) {
    this.table = table;
    this.words = words;
    this.wordJudges = mapDense(bound, (ofField) =>
      mapDense(ofField, (one) => new WordJudge(one, texts[one.word.field.index])),
    );
    this.fullCoverage = words.reduce((total, word) => total + coverageOf(word), 0);
    this.#fullLevel = bound.reduce(
      (most, [one]) => Math.max(most, one ? levelOf(EXACT, one.word) : 0),
      0,
    );
  }

  /** Combines coverage and quality into one score. Quality never makes up for a missing word. */
  scoreOf({ coverage, quality }: Strength): number {
    const { words, fullCoverage } = this;
    const perWord = (fullCoverage % WORD_COVERAGE) + 1;
    const steps = (sum: number): number => wordsIn(sum) * perWord + (sum % WORD_COVERAGE);
    return (steps(coverage) - 1 + quality / (words.length * this.#fullLevel)) / steps(fullCoverage);
  }

  /** Returns all matches in an item, for each query word. */
  findMatches(item: number): Match[][] {
    const found: Match[][] = [];
    for (let word = 0; word < this.words.length; word++) {
      const matches: Match[] = [];
      for (const judges of this.wordJudges) judges[word].read(item, Infinity, matches);
      for (const match of matches)
        if (!hasSymbols(match, item)) match.level = Math.round(match.level * WITHOUT_SYMBOL);
      found.push(matches);
    }
    return found;
  }

  /** Returns the best placement of the matches found in an item, or undefined if there are none. */
  place(item: number, found: readonly (readonly Match[])[]): Placement | undefined {
    let best = place(this.words, found, item);
    if (best?.coverage !== this.fullCoverage || !found.every(mayBeWhole)) return best;
    for (const [{ word, text }] of this.wordJudges) {
      for (const matches of matchWholeValues(word.all, text, item)) {
        const whole =
          matches.every((match) => hasSymbols(match, item)) && measure(this.words, matches, item);
        if (whole && compareLayouts(whole, best) < 0) best = whole;
      }
    }
    return best;
  }
}
