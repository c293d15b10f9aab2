// The counterpart of the in-memory tiers: the prefixes of postings under which a word's matches lie.
import { distinctBy } from '../../arrays.js';
import * as grades from '../../search/match/grades.js';
import type { Pattern } from '../../search/match/pattern.js';
import {
  combinations,
  FIRST_LETTERS,
  FORM,
  HEAD,
  type Kind,
  prefixOf,
  RUN,
  SOUND,
  SOUND_LETTERS,
  WHOLE_VALUE,
  WHOLE_WORD,
  WORD,
} from './postings.js';
import type { Words } from './words.js';

export interface Lookup {
  readonly prefix: string;
  /** What a match found by it is worth at most. */
  readonly level: number;
  /** The prefix ends inside the key, so its postings do not come best first. */
  readonly isOpen: boolean;
  /** The grades of its postings tell on the match. They do not for a prefix or a typo. */
  readonly isGraded: boolean;
  /** It only finds sooner what another lookup has, so its first page is enough. */
  readonly isShortcut?: boolean;
  /** It is one of the many that typos and abbreviations give. */
  readonly isNear?: boolean;
  /** For an infix: the text that all of its lookups have in common. */
  readonly needle?: string;
}

/** A word is seldom typed in more pieces. */
const MAX_SPLIT = 4;

const keyOf = (codes: readonly number[]): string =>
  String.fromCodePoint(...codes.slice(0, WORD[1]));

function lookup(
  { field }: Pattern,
  grade: grades.Grade,
  kind: Kind,
  key: string,
  isOpen = false,
): Lookup {
  return {
    prefix: prefixOf(kind, field, key) + (isOpen ? '' : '\t'),
    level: grade.quality * field.scale,
    isOpen,
    isGraded: grade.quality >= grades.PART.quality,
  };
}

/** A shortcut is read before the lookup whose best postings it has. */
const shortcut = (found: Lookup, more = ''): Lookup => ({
  ...found,
  prefix: found.prefix + more,
  level: found.level + 0.5,
  isShortcut: true,
});

/** What can be looked up without knowing the index's words. `patterns` are a field's, by word. */
export function plainLookups(patterns: readonly Pattern[], at: number): Lookup[] {
  const pattern = patterns[at];
  const key = keyOf(pattern.codes);
  const to = (grade: grades.Grade, kind: Kind, text = key, isOpen = false): Lookup =>
    lookup(pattern, grade, kind, text, isOpen);
  const found = [to(grades.WORD, WORD)];
  const isAlone = patterns.length === 1;
  if (isAlone)
    found.push(shortcut(to(grades.EXACT, WORD), WHOLE_VALUE + (pattern.spelling ? '1' : '')));
  if (isAlone && pattern.spelling) found.push(shortcut(to(grades.WORD, WORD), `${WHOLE_WORD}1`));
  for (const form of pattern.forms.map(keyOf)) {
    found.push(to(grades.FORM, FORM, form));
    if (form !== key) found.push(to(grades.FORM, WORD, form));
  }
  const isUnspaced = pattern.word.kind === 'unspaced';
  if (isUnspaced) {
    found.push(to(grades.RUN_WORDS, RUN, key, true));
    if (isAlone) found.push(shortcut(to(grades.EXACT, RUN), `${WHOLE_WORD}00`));
  } else if (pattern.joins) found.push(to(grades.JOINED, RUN, key, true));
  if (pattern.prefixes) found.push(to(grades.PREFIX, WORD, key, true));
  if (isAlone && pattern.prefixes && pattern.codes.length <= HEAD[1]) {
    found.push(shortcut(to(isUnspaced ? grades.RUN_WORDS : grades.PREFIX, HEAD)));
  }
  if (pattern.initials)
    found.push(
      to(grades.ALL_INITIALS, FIRST_LETTERS),
      to(grades.STARTED_INITIALS, FIRST_LETTERS, key, true),
    );
  return [...found, ...splitLookups(patterns, at), ...soundLookups(pattern)];
}

/** The words that this one spells with a few neighbours, or with the whole query. */
function splitLookups(patterns: readonly Pattern[], at: number): Lookup[] {
  const rows = patterns.length > MAX_SPLIT ? [patterns] : [];
  for (let first = Math.max(0, at - MAX_SPLIT + 1); first <= at; first++) {
    const last = Math.min(patterns.length, first + MAX_SPLIT);
    for (let end = Math.max(first + 2, at + 1); end <= last; end++)
      rows.push(patterns.slice(first, end));
  }
  return rows
    .filter((row) => row.every(({ splits }) => splits))
    .map((row) =>
      lookup(
        patterns[at],
        grades.SPLIT,
        WORD,
        keyOf(row.flatMap(({ codes }) => codes)),
        row[row.length - 1].word.last,
      ),
    );
}

function soundLookups(pattern: Pattern): Lookup[] {
  const { reading, sounds, codes } = pattern;
  const to =
    (grade: grades.Grade, kind: Kind) =>
    (key: string): Lookup =>
      lookup(pattern, grade, kind, key, true);
  if (sounds.length > 0) {
    const lists = sounds.map((own, at) => (own.length > 0 ? own : [keyOf([codes[at]])]));
    return combinations(lists.slice(0, SOUND_LETTERS[1])).map(to(grades.HOMOPHONE, SOUND));
  }
  if (reading === '') return [];
  const letters = firstLettersOf(reading).filter((key) => key !== reading && key.length > 1);
  return [
    to(grades.READING, SOUND)(reading),
    to(grades.READING_INITIALS, SOUND_LETTERS)(reading),
    ...letters.map(
      to(/[aeiouv]/.test(reading) ? grades.MIXED_READING : grades.READING_INITIALS, SOUND_LETTERS),
    ),
  ];
}

/** The first letters of its syllables, if some are typed in full: `gzmt` for `guizhoumt`. */
function firstLettersOf(reading: string): string[] {
  const choices = Array.from(reading, (letter, at): string[] => {
    const [before, after] = [reading[at - 1] ?? '', reading[at + 1] ?? ''];
    if (at === 0) return [letter];
    if (/[aeiouv]/.test(letter)) return [''];
    if (letter === 'h' && /[zcs]/.test(before)) return /[aeiou]/.test(after) ? [''] : ['', letter];
    const mayEnd = /^(?:[aeiou]n|ng|er)$/.test(before + letter) && !/[aeiouv]/.test(after);
    return mayEnd ? ['', letter] : [letter];
  });
  return combinations(choices);
}

/** Infixes, abbreviations and typos. */
export function tolerantLookups(pattern: Pattern, words: Words): Lookup[] {
  const found: Lookup[] = [];
  const needle = prefixOf(WORD, pattern.field, keyOf(pattern.codes)).slice(2);
  words.match(pattern, (grade, key, isOpen) => {
    found.push({
      ...lookup(pattern, grade, WORD, key, isOpen),
      ...(grade === grades.INFIX ? { needle } : { isNear: true }),
    });
  });
  return found;
}

/** The items that have the words next to each other, which rank before others that have them. */
export function phraseLookups(patterns: readonly Pattern[]): Lookup[] {
  const key = keyOf(patterns.flatMap(({ codes }) => codes));
  return [
    shortcut(lookup(patterns[0], grades.EXACT, RUN, key), `${WHOLE_WORD}00`),
    shortcut(lookup(patterns[0], grades.FOLDED_EXACT, RUN, key, true)),
  ];
}

/** Best first, and each prefix once. */
export const inOrder = (lookups: readonly Lookup[]): Lookup[] =>
  distinctBy(
    lookups.toSorted((a, b) => b.level - a.level),
    ({ prefix }) => prefix,
  );
