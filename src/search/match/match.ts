import type { Grade } from './grades.js';
import type { Probe } from './probe.js';
import type { Split } from './splits.js';

/** One place in an item where a query's word matches. */
export interface Match {
  readonly probe: Probe;
  readonly grade: Grade;
  /** The grade's quality times the field's weight. */
  readonly level: number;
  /** The term that matched; the first of them where atoms were joined. */
  readonly term: number;
  /** Which element of an array; 0 for a single value. */
  readonly value: number;
  /** A half-open range of atom positions. */
  readonly start: number;
  readonly end: number;
  /** Set where the word shares the match with its neighbours. */
  readonly split: Split | undefined;
}
