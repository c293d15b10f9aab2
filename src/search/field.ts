import type { Locale } from '../text/locale.js';

/** A field with every default filled in. */
export interface FieldSchema {
  readonly name: string;
  /** The field's index in the list of fields, where an earlier field ranks higher. */
  readonly index: number;
  /** The weight as a large integer, so that sums of weights compare exactly. */
  readonly scale: number;
  /** The field's weight when ranking by relevance. It is at most 1. */
  readonly priority: number;
  readonly locale: Locale;
  readonly typos: boolean;
  readonly abbreviations: boolean;
  /** Also false if the locale has no readings. */
  readonly pinyin: boolean;
  /** Receives the fraction of this field's texts that has been indexed. */
  readonly onProgress: ((share: number) => void) | undefined;
}

/** A field's text in one item. */
export type Texts = string | readonly string[];

/** Everything that the index needs from an item. It is read once, so the item may change later. */
export interface Row<T> {
  readonly item: T;
  readonly boost: number;
  /** The order of insertion. */
  readonly order: number;
  /** Indexed by `field.index`. */
  readonly texts: readonly Texts[];
}
