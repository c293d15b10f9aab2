import type { Lookup } from './lookups.js';

/**
 * One of the query's words, as the servers look for it in a candidate's list of postings. A tier is
 * the number of a level, from 1.
 */
export interface SieveWord {
  /** False for a word that an item may always lack. */
  readonly counts: boolean;
  readonly levels: readonly number[];
  /** Texts to find in the list, best first, each with its tier. */
  readonly needles: readonly (readonly [text: string, tier: number])[];
  /** The tier of each prefix that a typo or an abbreviation gave, and the best of them. */
  readonly near: Readonly<Record<string, number>>;
  readonly firstNear: number;
  /** The lengths in bytes of those prefixes. 0 stands for a whole key. */
  readonly lengths: readonly number[];
}

export interface Sieve {
  /** Empty for a query of one word. */
  readonly words: readonly SieveWord[];
  /** How many of those that count an item may lack. */
  readonly spare: number;
}

export const NO_SIEVE: Sieve = { words: [], spare: 0 };

/** Takes the word's lookups, best first. */
export function toSieveWord(lookups: readonly Lookup[], counts: boolean): SieveWord {
  const levels: number[] = [];
  const needles = new Map<string, number>();
  const near: Record<string, number> = {};
  const lengths = new Set<number>();
  let firstNear = 0;
  for (const { prefix, level, isOpen, isNear, needle = `\n${prefix}` } of lookups) {
    if (level !== levels.at(-1)) levels.push(level);
    if (isNear) {
      near[prefix] = levels.length;
      firstNear ||= levels.length;
      lengths.add(isOpen ? Buffer.byteLength(prefix) : 0);
    } else if (!needles.has(needle)) needles.set(needle, levels.length);
  }
  return { counts, levels, needles: [...needles], near, firstNear, lengths: [...lengths] };
}
