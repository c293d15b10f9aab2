// Defines the levels that select which kinds of match a search uses.

/** How loosely a word may match. Each level includes the kinds of match of the lower levels. */
export type Need = -1 | 0 | 1 | 2 | 3 | 4 | 5 | 6;

export const IGNORED = -1;
/** Matches the word in any of its forms, or as a prefix. */
export const OWN_FORMS = 0;
/** Also matches inside a single term. Such matches can be counted from the postings. */
export const ONE_TERM = 1;
/** Also matches rows of terms, typos and abbreviations. A search by the rules starts here. */
export const USUAL = 2;

// The levels below enable the last resorts. Each describes the result without them.
/** No item contains the word. */
export const UNKNOWN_WORDS = 3;
/** The best hit lacks a word, or matches it poorly. */
export const WORDS_LACKING = 4;
export const NO_HITS = 5;
/** There are no hits, and the list of items is short. */
export const NO_HITS_IN_FEW = 6;
