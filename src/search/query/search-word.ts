// Prepares the words of a query for one field, using that field's locale.
import { codePoints } from '../../text/characters.js';
import { SPACED_RUN } from '../../text/scan.js';
import { lettersOf } from '../../trie/keys.js';
import { type Term, termOf } from '../analysis/terms.js';
import type { FieldSchema } from '../field.js';
import type { QueryWord } from './query.js';

/** Limits the word's length, because searching inside a value costs the product of both lengths. */
export const MAX_LOOSE_LENGTH = 64;
const NUMERALS = /\p{N}/gu;

/** A query word, analysed for one field. */
export interface SearchWord {
  readonly typed: QueryWord;
  readonly field: FieldSchema;
  /** All of the query's words for this field, and this word's index among them. */
  readonly all: readonly SearchWord[];
  readonly index: number;
  readonly term: Term;
  /** The term's key, as code points and as a set of letters. */
  readonly codes: readonly number[];
  readonly letters: number;
  /** Empty if the spelling equals the key, as in `FieldText`. */
  readonly spelling: string;
  readonly digits: number;
  /** The word may match more than its own forms, because it is neither quoted nor a stopword. */
  readonly isTolerant: boolean;
  /** The word is tolerant, is in a script with spaces, and is short enough for loose matching. */
  readonly isSpelt: boolean;
}

export function searchWordsOf(words: readonly QueryWord[], field: FieldSchema): SearchWord[] {
  const all: SearchWord[] = [];
  for (const typed of words) {
    const term = termOf(typed.text, field.locale);
    const codes = codePoints(term.key);
    const isTolerant = !typed.literal && !typed.optional && codes.length > 0;
    all.push({
      typed,
      field,
      all,
      index: all.length,
      term,
      codes,
      letters: lettersOf(codes),
      spelling: term.spelling === term.key ? '' : term.spelling,
      digits: term.key.match(NUMERALS)?.length ?? 0,
      isTolerant,
      isSpelt: isTolerant && typed.kind === SPACED_RUN && codes.length <= MAX_LOOSE_LENGTH,
    });
  }
  return all;
}
