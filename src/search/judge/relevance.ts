// The ranking for questions and documents: Okapi BM25 in each field, in which a loose match is a
// fraction of an occurrence, and words that stand together add a little more.
import { SPACED_RUN } from '../../text/scan.js';
import { countEntries } from '../analysis/field-text.js';
import type { FieldSchema } from '../field.js';
import { FOLDED_WORD } from '../kinds/words.js';
import { GOOD, type Grade, type Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import type { Judge } from './judge.js';
import { bestMatches, type Placement, WORD_COVERAGE } from './placement.js';
import { Ranking } from './ranking.js';

/** How soon more occurrences stop counting, and how much a long text is discounted. */
const K1 = 1.2;
const B = 0.8;
/** Two words with at most one between them add this share of the commoner one's rarity. */
const NEARNESS = 0.25;
/** A word counts in full in its best field, and this much in the others, which often repeat it. */
const OTHER_FIELDS = 0.3;

/** The kinds of match that have the word's letters and no others. */
const RESPELT = ['form', 'joined', 'split', 'reading'];

/** How much of an occurrence a match is. */
export function strengthOf(grade: Grade, { isKnown, last, text, kind }: QueryWord): number {
  // Accents that were typed are meant: they alone tell most Vietnamese words apart.
  if (grade === FOLDED_WORD && /[^ -~]/.test(text)) return 0.25;
  const doubt = grade.slips / 300;
  if (RESPELT.includes(grade.kind)) return 0.95 - doubt;
  if (grade.quality >= GOOD) return 1;
  // A finished word that the index has is seldom meant as a piece of another.
  return grade.quality / (isKnown && !last && kind === SPACED_RUN ? 250 : 100) - doubt;
}

/** What one more field adds to a word, which has `best` in the best of the fields before it. */
export const addedTo = (best: number, weight: number): number =>
  weight - (1 - OTHER_FIELDS) * Math.min(best, weight);

/** One number for a position in any value of a field. */
const placeOf = (value: number, position: number): number => value * 2 ** 30 + position;

/** Orders hits by one sum, which stands as their quality. */
export class Relevance<T> extends Ranking<T> {
  readonly words: readonly QueryWord[];
  /** By the index of a field: the mean number of entries, of the items that have any. */
  readonly meanLengths: readonly number[];

  constructor(words: readonly QueryWord[], meanLengths: readonly number[], capacity: number) {
    super(words, 'any', capacity);
    this.words = words;
    this.meanLengths = meanLengths;
  }

  /** What a word is worth in one field of an item. `before` is the word that it stands next to, or -1. */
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
        // Of several matches at one place, the strongest counts.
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
    // A part is marked only where its word is not.
    const matches = words.map(({ whole = -1 }, word) =>
      found[whole]?.length ? undefined : bestMatches(found[word])[0],
    );
    // An item of the usual length with each word once in its first field gets about three quarters.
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
