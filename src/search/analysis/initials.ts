import { classAt, LOWER, UPPER } from '../../text/characters.js';
import { isStopword, type Locale } from '../../text/locale.js';

/** Initials share the trie with words. This character sorts them first and is in no word. */
export const INITIALS_MARK = 0;
export const MAX_INITIALS = 8;

// What an atom is to initials.
const NO_LETTER = 0;
const CAPITALISED = 1;
const LOWER_CASE = 2;
/** A short word in lower case, such as `of` or `van`. */
const SMALL = 3;
const STOPWORD = 4;

/** What `initialOf` an atom is that has no Latin-like first letter. */
export const NO_INITIAL = NO_LETTER;

const ROLE_BITS = 3;
const MAX_SMALL_LENGTH = 3;

/** An atom's first letter and its role, in one integer. */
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
 * The ways to shorten a value, each with one bit per atom that it uses. `The Lord of the Rings`
 * gives `tlotr`, then `lr` without its minor words, and `lotr` without its article.
 */
export function chooseInitials(initials: ArrayLike<number>, count: number): number[] {
  const opening = roleOf(initials[0]);
  // In text that is all lower case, a short word is as likely to be a major one.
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
