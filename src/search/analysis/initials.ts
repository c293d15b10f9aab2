// Computes the initials under which a value can be found, such as `usa`.
import { classAt, LOWER, UPPER } from '../../text/characters.js';
import { isStopword, type Locale } from '../../text/locale.js';

/** Initials share the trie with words. This prefix sorts them first and occurs in no word. */
export const INITIALS_MARK = 0;
export const MAX_INITIALS = 8;

// The roles that an atom can have when initials are chosen.
const NO_LETTER = 0;
const CAPITALISED = 1;
const LOWER_CASE = 2;
/** A short word in lower case, such as `of` or `van`. */
const SMALL = 3;
const STOPWORD = 4;

/** Stands in for `initialOf` when an atom does not start with a Latin-like letter. */
export const NO_INITIAL = NO_LETTER;

const ROLE_BITS = 3;
const MAX_SMALL_LENGTH = 3;

/** Packs an atom's first letter and its role into one integer. */
export function initialOf(atom: string, key: string, locale: Locale): number {
  const first = classAt(atom, 0);
  let role = CAPITALISED;
  if (first > UPPER) role = NO_LETTER;
  else if (isStopword(atom, locale)) role = STOPWORD;
  else if (first === LOWER) role = atom.length <= MAX_SMALL_LENGTH ? SMALL : LOWER_CASE;
  return ((key.codePointAt(0) ?? 0) << ROLE_BITS) | role;
}

export const letterOf = (initial: number): number => initial >> ROLE_BITS;
const roleOf = (initial: number): number => initial & ((1 << ROLE_BITS) - 1);

/**
 * Returns the ways to abbreviate a value, each as a bit set of the atoms that it uses. `The Lord of
 * the Rings` becomes `tlotr`, `lr` without its minor words, and `lotr` without its first article.
 */
export function chooseInitials(initials: ArrayLike<number>, count: number): number[] {
  const opening = roleOf(initials[0]);
  // In text that is all lower case, a short word may just as well be a major word.
  const isTitle = opening === CAPITALISED || opening === STOPWORD;
  let all = 0;
  let major = 0;
  for (let position = 0; position < count; position++) {
    const role = roleOf(initials[position]);
    if (role === NO_LETTER) continue;
    all |= 1 << position;
    if (role !== STOPWORD && !(role === SMALL && isTitle)) major |= 1 << position;
  }
  const ways = hasTwoBits(all) ? [all] : [];
  if (major !== all && hasTwoBits(major)) ways.push(major);
  if (opening === STOPWORD && all - 1 !== major && hasTwoBits(all - 1)) ways.push(all - 1);
  return ways;
}

const hasTwoBits = (bits: number): boolean => (bits & (bits - 1)) !== 0;
