import { forEachGram, HASH_BITS } from './grams.js';

/**
 * The trained model, as text with one small number a character. Each kind of number has a string
 * of its own, which lets gzip code it well.
 */
export interface PackedModel {
  /** Per gram, in order of hash: the step from the last hash. MAX_DIGIT adds and goes on. */
  readonly steps: string;
  /** Per gram: how many languages have it. */
  readonly counts: string;
  /** Per gram and language: the step from the last language's index, and the weight. */
  readonly languages: string;
  readonly weights: string;
  /** By language code, with spaces between them. */
  readonly stopwords: Readonly<Record<string, string>>;
}

/** Digits are the characters from `#` to `~`. */
export const ZERO = 35;
export const MAX_DIGIT = 91;

const BUCKET_SHIFT = 6;

/** How much likelier each language makes a gram than one that it was never seen with. */
export class GramModel {
  /** Pairs of a hash and where its entries start, in order of hash. */
  readonly #grams: Int32Array;
  /** By the top bits of a hash: the first gram with them or higher ones. */
  readonly #buckets = new Int32Array(1 << (HASH_BITS - BUCKET_SHIFT));
  /** As characters, straight from the packed model, so that loading need not touch them. */
  readonly #languages: Uint8Array;
  readonly #weights: Uint8Array;
  #scores: Int32Array = new Int32Array(0);

  constructor(packed: PackedModel) {
    const encoder = new TextEncoder();
    const steps = encoder.encode(packed.steps);
    const counts = encoder.encode(packed.counts);
    this.#languages = encoder.encode(packed.languages);
    this.#weights = encoder.encode(packed.weights);
    const grams = new Int32Array(2 * counts.length + 2);
    const buckets = this.#buckets;
    let gram = 0;
    let bucket = 0;
    for (let at = 0, hash = 0; at < steps.length; at++) {
      hash += steps[at] - ZERO;
      if (steps[at] === ZERO + MAX_DIGIT) continue;
      while (bucket <= hash >> BUCKET_SHIFT) buckets[bucket++] = gram;
      grams[gram] = hash;
      grams[gram + 3] = grams[gram + 1] + counts[gram >> 1] - ZERO;
      gram += 2;
    }
    // A last hash above all others ends every look-up.
    grams[gram] = 1 << HASH_BITS;
    buckets.fill(gram, bucket);
    this.#grams = grams;
  }

  /** Adds a word's weights to the scores, which are by language index. */
  addWord(word: string, scores: Int32Array): void {
    this.#scores = scores;
    forEachGram(word, this.#addGram);
  }

  readonly #addGram = (hash: number): void => {
    const grams = this.#grams;
    let gram = this.#buckets[hash >> BUCKET_SHIFT];
    while (grams[gram] < hash) gram += 2;
    if (grams[gram] !== hash) return;
    const scores = this.#scores;
    const languages = this.#languages;
    const weights = this.#weights;
    for (let at = grams[gram + 1], end = grams[gram + 3], language = 0; at < end; at++) {
      language += languages[at] - ZERO;
      scores[language] += weights[at] - ZERO;
    }
  };
}
