// Defines how an item's text in one field is stored: as a list of entries. An entry packs a term id
// and a tag into one integer. For example, `getUserName to` becomes these entries:
// getusername:3  get:ATOM  user:ATOM  name:ATOM  to:ATOM  gunt:INITIALS

/** The tag of an atom, the smallest part of a word. Positions count atoms. */
export const ATOM = 0;
/**
 * A tag from 1 to this value marks a compound, and is the number of following atoms that form it. A
 * file name without its extension is a compound nested in the one with the extension.
 */
export const MAX_COMPOUND_ATOMS = 61;
/** The tag of a value's initials. These entries come last in a value. */
export const INITIALS = 62;
/** The tag of the separator between array elements. It has no term. */
export const NEXT_VALUE = 63;

// The place flags of a term. These give an atom's place in its word. A one-atom word has neither.
export const AFTER_START = 1;
export const BEFORE_END = 2;
export const IN_WORD = AFTER_START | BEFORE_END;
// These give a word's place in a path: in a folder name, or as the file name without its extension.
export const IN_FOLDER = 4;
export const WHOLE_NAME = 8;

export const TAG_BITS = 6;

export const toEntry = (term: number, tag: number): number => (term << TAG_BITS) | tag;
export const termOfEntry = (entry: number): number => entry >>> TAG_BITS;
export const tagOfEntry = (entry: number): number => entry & NEXT_VALUE;

/** Returns how many positions a word's entry covers. */
export const atomsOfEntry = (entry: number): number => tagOfEntry(entry) || 1;

/** Returns the index of the entry after a word's last atom. */
export function endOfWord(entries: Int32Array, at: number): number {
  const end = at + tagOfEntry(entries[at]) + 1;
  return end > at + 1 && tagOfEntry(entries[at + 1]) !== ATOM ? end + 1 : end;
}
