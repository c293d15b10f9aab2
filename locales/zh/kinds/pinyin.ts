// A word in Latin letters against characters that are read that way: `maotai` or `mt` for 茅台.
import { combinations } from '../../../src/arrays.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../../../src/search/analysis/entries.js';
import type { FieldText } from '../../../src/search/analysis/field-text.js';
import { READING, STARTED_READING } from '../../../src/search/kinds/readings.js';
import { type Grade, grade } from '../../../src/search/match/grade.js';
import { ANY_LETTERS, type Kind } from '../../../src/search/match/kind.js';
import type { Candidates, RowIndex, RowStart } from '../../../src/search/match/lookups.js';
import { markAtoms } from '../../../src/search/match/marks.js';
import type { Range } from '../../../src/text/scan.js';
import type { Dictionary } from '../../../src/trie/dictionary.js';
import { firstCode, type Keys } from '../../../src/trie/keys.js';
import { TrieWalk } from '../../../src/trie/packed-trie.js';
import { pairBits, soundPairs } from './sound-pairs.js';

const READING_INITIALS = grade('reading', 46, markAtoms);
/** Some characters by their readings, and others by their initials. */
const MIXED_READING = grade('reading', 30, markAtoms);
const GRADES = [READING, STARTED_READING, READING_INITIALS, MIXED_READING];

export const pinyin: Kind = {
  takesReadings: true,
  bind({ isSpelt, field, codes, term: { key } }) {
    if (!isSpelt || !field.pinyin) return undefined;
    return {
      propose(lookups) {
        for (const grade of GRADES) {
          lookups.rows(grade, {
            cost: 0.15,
            find: (index) => findRead(index, key, grade),
            starts: () => startsOf(key, grade),
          });
        }
      },
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          if (!mayStartReading(text, place.term, codes[0])) return false;
          const { at, position } = place;
          const span = tagOfEntry(text.entries[at]) === ATOM && readAt(text, at, place.to, key);
          if (span) place.keep(span.grade, position, position + span.atoms);
          return true;
        },
      }),
    };
  },
};

/** A row of atoms that the word matches. */
interface Span {
  readonly grade: Grade;
  readonly atoms: number;
}

// A state is how many letters are used up, and in its low bits how all atoms so far were typed.
const IN_FULL = 1;
const BY_INITIAL = 2;
const WAY_BITS = 2;

/** An initial is the first letter, or the first two of `zh`, `ch` and `sh`. */
const isInitial = (word: string, from: number, length: number): boolean =>
  length === 1 || (length === 2 && word[from + 1] === 'h');

function gradeOf(ways: number, isWhole: boolean, endsWithInitial: boolean): Grade {
  if (ways & IN_FULL) return isWhole ? READING : STARTED_READING;
  return ways & BY_INITIAL && endsWithInitial ? READING_INITIALS : MIXED_READING;
}

/**
 * The best way to read `word` from the entry at `from` on. Each character is typed in full or by
 * its initial, the last may be unfinished, and Latin words among them are typed as they are.
 */
function readAt(text: FieldText, from: number, to: number, word: string): Span | undefined {
  const { entries, readings } = text;
  let best: Span | undefined;
  let states = [IN_FULL | BY_INITIAL];
  let hasRead = false;
  for (let at = from, atoms = 1; at < to && states.length > 0; at++) {
    if (tagOfEntry(entries[at]) >= INITIALS) break;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    const isRead = readings[term].length > 0;
    const next: number[] = [];
    hasRead ||= isRead;
    for (const reading of isRead ? readings[term] : [latinKey(text.keys, term, word.length)]) {
      for (const state of states) {
        const used = state >> WAY_BITS;
        for (let length = 1; length <= reading.length; length++) {
          if (reading[length - 1] !== word[used + length - 1]) break;
          const isWhole = length === reading.length;
          const isShort = isRead ? isInitial(word, used, length) : isWhole;
          if (used + length < word.length) {
            const ways = (isWhole ? IN_FULL : 0) | (isShort ? BY_INITIAL : 0);
            const reached = ((used + length) << WAY_BITS) | (state & ways);
            if (ways !== 0 && !next.includes(reached)) next.push(reached);
          } else if (hasRead) {
            const grade = gradeOf(state, isWhole, isShort);
            if (!best || grade.quality > best.grade.quality) best = { grade, atoms };
          }
        }
      }
    }
    states = next;
    atoms++;
  }
  return best;
}

/** A key as text, as far as a word of this length can tell it from another. */
function latinKey({ codes, keyStarts }: Keys, term: number, length: number): string {
  const start = keyStarts[term];
  return String.fromCodePoint(
    ...codes.subarray(start, Math.min(keyStarts[term + 1], start + length + 1)),
  );
}

/** Whether a reading can start at this term. It rules out nearly all before any allocation. */
function mayStartReading({ readings, keys }: FieldText, term: number, first: number): boolean {
  const own = readings[term];
  for (let index = 0; index < own.length; index++) {
    if (own[index].charCodeAt(0) === first) return true;
  }
  return firstCode(keys, term) === first;
}

/** What every item has that gives `word` this grade. */
function findRead(index: RowIndex, word: string, grade: Grade): Candidates {
  const usable: Range[] = [];
  const terms = index.cover(word.length, (offset, onPiece) => {
    forEachPiece(index, word, offset, grade, (end, own) => {
      if (onPiece(end, own)) usable.push([offset, end]);
    });
  });
  return { terms, screen: { summary: soundPairs, masks: pairsOf(word, usable) } };
}

/** Reports each stretch of the word from `offset` on that an atom can take, with those atoms' terms. */
function forEachPiece(
  index: RowIndex,
  word: string,
  offset: number,
  grade: Grade,
  onPiece: (end: number, terms: number[]) => void,
): void {
  const takesWhole = grade !== READING_INITIALS;
  const takesInitials = grade === READING_INITIALS || grade === MIXED_READING;
  const takesStart = grade === STARTED_READING || grade === MIXED_READING;
  walk(index.readings, word, offset, (end, from, equalEnd, keysEnd) => {
    const mayGoOn =
      (takesStart && end === word.length) ||
      (takesInitials && isInitial(word, offset, end - offset));
    if (mayGoOn || takesWhole)
      onPiece(end, index.termsOfReadings(from, mayGoOn ? keysEnd : equalEnd));
  });
  walk(index.words, word, offset, (end, from, equalEnd, keysEnd) => {
    if (end < word.length) onPiece(end, [from, equalEnd]);
    else if (offset > 0) onPiece(end, [from, takesStart ? keysEnd : equalEnd]);
  });
}

/** Some piece takes each letter. Unless that can be the last piece, it makes a pair with the next. */
function pairsOf(word: string, pieces: readonly Range[]): number[] {
  const byLetter = new Array<number>(word.length).fill(0);
  let lastStart = word.length;
  for (const [start, end] of pieces) {
    if (end === word.length) {
      lastStart = Math.min(lastStart, start);
      continue;
    }
    const bits = pairBits([word.charCodeAt(start)], [word.charCodeAt(end)]);
    for (let letter = start; letter < end; letter++) byLetter[letter] |= bits;
  }
  return [...new Set(byLetter.slice(0, lastStart))];
}

/** Reports the keys that start with each stretch of the word from `offset` on. */
function walk(
  dictionary: Dictionary,
  word: string,
  offset: number,
  onKeys: (end: number, from: number, equalEnd: number, keysEnd: number) => void,
): void {
  const path = new TrieWalk(dictionary.keys);
  for (let end = offset + 1; end <= word.length && path.step(word.charCodeAt(end - 1)); end++) {
    const { from, equalEnd, end: keysEnd } = path.keys;
    onKeys(end, from, equalEnd, keysEnd);
  }
}

/** How a row of characters starts that gives `word` this grade. */
function startsOf(word: string, grade: Grade): RowStart[] {
  if (grade === READING || grade === STARTED_READING) return [['readings', word]];
  const isMixed = /[aeiouv]/.test(word);
  const shorter = firstLettersOf(word).filter((letters) => letters !== word && letters.length > 1);
  const rows =
    grade === MIXED_READING
      ? [...shorter, ...upToVowelSyllable(word)]
      : [word, ...(isMixed ? [] : shorter)];
  return rows.map((letters) => ['reading initials', letters]);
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

/** The first letters up to a syllable that starts with a vowel: `xa` for `xashi`, which is 西安市. */
const upToVowelSyllable = (reading: string): string[] =>
  [...reading.matchAll(/(?<=.)[aeo]/g)].flatMap(({ 0: vowel, index }) =>
    firstLettersOf(reading.slice(0, index)).map((letters) => letters + vowel),
  );
