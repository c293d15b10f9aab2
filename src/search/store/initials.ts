import { classAt, LOWER, UPPER } from '../../text/characters.js';
import { spell } from '../../text/fold.js';
import type { Locale } from '../../text/locale.js';

/** Initials share the trie with words. This character sorts them first and is in no word. */
export const INITIALS_MARK = '\0';
export const MAX_INITIALS = 8;

/** What an atom is to initials. `small` is a short word in lower case, such as `of` or `van`. */
export type Role = 'capital' | 'lower' | 'small' | 'stop' | 'none';

const MAX_SMALL_LENGTH = 3;

export function roleOf(atom: string, locale: Locale): Role {
  const first = classAt(atom, 0);
  if (first > UPPER) return 'none';
  if (locale.stopwords.size > 0 && locale.stopwords.has(spell(atom, locale.normalize))) {
    return 'stop';
  }
  if (first === LOWER) return atom.length <= MAX_SMALL_LENGTH ? 'small' : 'lower';
  return 'capital';
}

/**
 * The ways to shorten a value, each a list of atom positions. `The Lord of the Rings` gives
 * `tlotr`, then `lr` without its minor words, and `lotr` without its article.
 */
export function chooseInitials(roles: readonly Role[]): number[][] {
  const all: number[] = [];
  const major: number[] = [];
  // In text that is all lower case, a short word is as likely to be a major one.
  const isTitle = roles[0] === 'capital' || roles[0] === 'stop';
  for (let position = 0; position < roles.length; position++) {
    const role = roles[position];
    if (role === 'none') continue;
    all.push(position);
    if (role !== 'stop' && !(role === 'small' && isTitle)) major.push(position);
  }
  const ways = all.length >= 2 ? [all] : [];
  if (major.length >= 2 && major.length < all.length) ways.push(major);
  if (roles[0] === 'stop' && all.length >= 3 && major.length < all.length - 1) {
    ways.push(all.slice(1));
  }
  return ways;
}
