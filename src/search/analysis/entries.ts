// An item's text in one field is stored as a list of entries: a term id and a tag in one integer.
// `getUserName to` is   getusername:3  get:ATOM  user:ATOM  name:ATOM  to:ATOM  gunt:INITIALS

/** The smallest kind of word. Positions count atoms. */
export const ATOM = 0;
/** Tags from 1 to this mark a compound, and count the atoms after it that make it up. */
export const MAX_COMPOUND_ATOMS = 61;
/** The first letters of the value's words. These entries end a value. */
export const INITIALS = 62;
/** Stands between the elements of an array, and has no term. */
export const NEXT_VALUE = 63;

// Where an atom stands in its word. A word of one atom has neither bit.
export const AFTER_START = 1;
export const BEFORE_END = 2;

export const TAG_BITS = 6;

export const toEntry = (term: number, tag: number): number => (term << TAG_BITS) | tag;
export const termOfEntry = (entry: number): number => entry >>> TAG_BITS;
export const tagOfEntry = (entry: number): number => entry & NEXT_VALUE;

/** How many positions a word's entry takes. */
export const atomsOfEntry = (entry: number): number => tagOfEntry(entry) || 1;
