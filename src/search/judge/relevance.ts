// Ranks by relevance, for questions and documents. It applies Okapi BM25 to each field. A loose
// match counts as a fraction of an occurrence, and words that are close together get a bonus.
import { SPACED_RUN } from '../../text/scan.js';
import { countEntries } from '../analysis/field-text.js';
import type { FieldSchema } from '../field.js';
import { FOLDED_WORD } from '../kinds/words.js';
import { GOOD, type Grade, type Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import type { Judge } from './judge.js';
import { bestMatches, type Placement, WORD_COVERAGE } from './placement.js';
import { Ranking } from './ranking.js';

/** The BM25 parameters for term frequency saturation and for length normalization. */
const K1 = 1.2;
const B = 0.8;
/** The bonus for two words at most one word apart, as a share of the lower rarity of the two. */
const NEARNESS = 0.25;
/** A word's weight outside its best field. It is lower because fields often repeat a word. */
const OTHER_FIELDS = 0.3;

/** The kinds of match that find the same word, only inflected or written differently. */
const RESPELT = ['form', 'joined', 'split', 'reading'];

/** Returns the fraction of an occurrence that a match of this grade counts as. */
export function strengthOf(grade: Grade, { isKnown, last, text, kind }: QueryWord): number {
  // Typed accents are intentional. They are the only difference between most Vietnamese words.
  if (grade === FOLDED_WORD && /[^ -~]/.test(text)) return 0.25;
  const doubt = grade.slips / 300;
  if (RESPELT.includes(grade.kind)) return 0.95 - doubt;
  if (grade.quality >= GOOD) return 1;
  // A finished word that occurs in the index is seldom meant as a part of another word.
  return grade.quality / (isKnown && !last && kind === SPACED_RUN ? 250 : 100) - doubt;
}

/** Returns what another field adds to a word's score. `best` is its best weight so far. */
export const addedTo = (best: number, weight: number): number =>
  weight - (1 - OTHER_FIELDS) * Math.min(best, weight);

/** Encodes a value's index and a position in that value as one number. */
const placeOf = (value: number, position: number): number => value * 2 ** 30 + position;

/** Orders hits by their relevance, which is stored in their `quality`. */
export class Relevance<T> extends Ranking<T> {
  readonly words: readonly QueryWord[];
  /** The mean number of entries, indexed by `field.index`. Items with no entries are ignored. */
  readonly meanLengths: readonly number[];

  constructor(words: readonly QueryWord[], meanLengths: readonly number[], capacity: number) {
    super(words, 'any', capacity);
    this.words = words;
    this.meanLengths = meanLengths;
  }

  /**
   * Returns a word's score in one field of an item. `before` is the index of the query word that
   * precedes it closely in the text, or -1.
   */
  weigh(word: number, count: number, before: number, field: FieldSchema, entries: number): number {
    const { rarity } = this.words[word];
    const length = entries / this.meanLengths[field.index];
    const frequency = (count * (K1 + 1)) / (count + K1 * (1 - B + B * length));
    const nearness = before < 0 ? 0 : NEARNESS * Math.min(rarity, this.words[before].rarity);
    return field.priority * (rarity * frequency + nearness);
  }

  override place(
    { wordJudges }: Judge<T>,
    item: number,
    found: readonly (readonly Match[])[],
  ): Placement | undefined {
    const { words } = this;
    if (words.every(({ optional }, word) => optional || found[word].length === 0)) return undefined;
    const added: number[] = [];
    let quality = 0;
    let usual = 0;
    let before = -1;
    words.forEach((typed, word) => {
      const { rarity, whole = word } = typed;
      added[whole] ??= 0;
      if (rarity === 0) return;
      let best = 0;
      for (const [{ text }] of found[word].length > 0 ? wordJudges : []) {
        // If several matches start at one position, only the strongest counts.
        const strengths = new Map<number, number>();
        for (const { text: own, grade, value, start } of found[word]) {
          const place = placeOf(value, start);
          if (own === text)
            strengths.set(place, Math.max(strengths.get(place) ?? 0, strengthOf(grade, typed)));
        }
        const isNear = found[before]?.some(
          ({ text: own, value, end }) =>
            own === text &&
            (strengths.has(placeOf(value, end)) || strengths.has(placeOf(value, end + 1))),
        );
        const count = [...strengths.values()].reduce((sum, one) => sum + one, 0);
        const weight = this.weigh(
          word,
          count,
          isNear ? before : -1,
          text.field,
          countEntries(text, item),
        );
        added[whole] += addedTo(best, weight);
        quality += addedTo(best, weight);
        best = Math.max(best, weight);
      }
      usual += rarity;
      before = word;
    });
    // A part of a word is only highlighted if the whole word has no match.
    const matches = words.map(({ whole = -1 }, word) =>
      found[whole]?.length ? undefined : bestMatches(found[word])[0],
    );
    // An item of average length that has each word once in its first field scores about 0.75.
    const score = 1 - 4 ** (-quality / usual);
    return {
      matches,
      coverage: WORD_COVERAGE,
      quality,
      disorder: 0,
      start: 0,
      length: 0,
      score,
      added,
    };
  }
}
