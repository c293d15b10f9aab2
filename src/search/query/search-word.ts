import { codePoints } from '../../text/characters.js';
import { SPACED_RUN } from '../../text/scan.js';
import { lettersOf } from '../../trie/keys.js';
import { type Term, termOf } from '../analysis/terms.js';
import type { FieldSchema } from '../field.js';
import type { QueryWord } from './query.js';

/** Looking inside a value costs its length times the word's, so the word's is bounded. */
export const MAX_LOOSE_LENGTH = 64;
const NUMERALS = /\p{N}/gu;

/** A query's word as one field reads it. */
export interface SearchWord {
  readonly typed: QueryWord;
  readonly field: FieldSchema;
  /** All of the query's words for this field, and this one's place among them. */
  readonly all: readonly SearchWord[];
  readonly index: number;
  readonly term: Term;
  /** The term's key, as code points and as a set of letters. */
  readonly codes: readonly number[];
  readonly letters: number;
  /** Empty where the spelling is the key, as in a field's text. */
  readonly spelling: string;
  readonly digits: number;
  /** It may match more than its own forms: it is neither quoted nor a stopword. */
  readonly isTolerant: boolean;
  /** It is tolerant, of a script with spaces, and short enough to look for inside values. */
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
