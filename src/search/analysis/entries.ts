// An item's text in one field is stored as a list of entries: a term id and a tag in one integer.
// `getUserName to` is   getusername:3  get:ATOM  user:ATOM  name:ATOM  to:ATOM  gunt:INITIALS

/** The smallest kind of word. Positions count atoms. */
export const ATOM = 0;
/** Tags from 1 to this mark a compound, and count the atoms after it that make it up. A file's name
 * is a compound inside the one with its extension. */
export const MAX_COMPOUND_ATOMS = 61;
/** The first letters of the value's words. These entries end a value. */
export const INITIALS = 62;
/** Stands between the elements of an array, and has no term. */
export const NEXT_VALUE = 63;

// A term's place flags. Where an atom stands in its word; a word of one atom has neither bit.
export const AFTER_START = 1;
export const BEFORE_END = 2;
export const IN_WORD = AFTER_START | BEFORE_END;
// Where a word stands in a path: before the file's name, or as all of that but its extension.
export const IN_FOLDER = 4;
export const WHOLE_NAME = 8;

export const TAG_BITS = 6;

export const toEntry = (term: number, tag: number): number => (term << TAG_BITS) | tag;
export const termOfEntry = (entry: number): number => entry >>> TAG_BITS;
export const tagOfEntry = (entry: number): number => entry & NEXT_VALUE;

/** How many positions a word's entry takes. */
export const atomsOfEntry = (entry: number): number => tagOfEntry(entry) || 1;

/** The index of the entry after a word's last atom. */
export function endOfWord(entries: Int32Array, at: number): number {
  const end = at + tagOfEntry(entries[at]) + 1;
  return end > at + 1 && tagOfEntry(entries[at + 1]) !== ATOM ? end + 1 : end;
}
