// A word that a value writes in another way: `densha` or でんしゃ for 電車, 締切 for 締め切り.

import { type Grade, grade } from '../../../src/search/match/grade.js';
import type { Kind } from '../../../src/search/match/kind.js';
import { markAtoms } from '../../../src/search/match/marks.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../../../src/search/query/search-word.js';
import { UNSPACED_RUN } from '../../../src/text/scan.js';
import { recall } from '../../shared/recent.js';
import { type Kanji, kanjiOf } from '../kanji.js';
import { composedWith, noteComposing } from './composing.js';
import {
  type Pattern,
  READ,
  READ_AS_NAME,
  READ_RARELY,
  RESPELT,
  SAME_SOUND,
  UNFINISHED,
} from './pattern.js';
import { patternOfRomaji } from './romaji.js';
import { matchRows, type Row, type RowKind } from './rows.js';
import { startsOf } from './stored-words.js';
import { patternOfComposing, patternOfSpelling } from './variants.js';

// The quality of whole words, of a word's start, and of a row inside a word. All are below the
// typed characters inside a word, and each doubt takes a little off.
const WHOLE = 55;
const STARTED = 49;
const INSIDE = 43;
const DOUBTS: readonly (readonly [traits: number, cost: number])[] = [
  [SAME_SOUND | RESPELT, 1],
  [READ, 1],
  [READ_RARELY | READ_AS_NAME, 1],
  [READ_AS_NAME, 2],
];
/** Many words fit two kana by the readings of names, so those come after the starts of other words. */
const SHORT_NAME = 4;

// The fewest kana, or pairs of letters, for which each is likelier to be meant than to be chance.
const MIN_NAME = 2;
const MIN_STARTED_NAME = 4;
const MIN_INSIDE = 2;
const MIN_RESPELT_INSIDE = 3;
const MIN_READ_INSIDE = 3;

const JAPANESE = /^[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]+$/u;
/** A query is bound several times, and a typist changes one word at a time. */
const MAX_REMEMBERED = 32;

const remembered = /* @__PURE__ */ new WeakMap<Kanji, Map<string, Pattern>>();

function recallPattern(
  { field }: SearchWord,
  text: string,
  make: (kanji: Kanji) => Pattern,
): Pattern {
  const kanji = kanjiOf(field.locale);
  const recent = remembered.get(kanji) ?? new Map<string, Pattern>();
  remembered.set(kanji, recent);
  return recall(recent, text, MAX_REMEMBERED, () => make(kanji));
}

const grades = /* @__PURE__ */ new Map<string, Grade>();

function gradeWith(kind: Grade['kind'], quality: number): Grade {
  const known = grades.get(kind + quality) ?? grade(kind, quality, markAtoms);
  grades.set(kind + quality, known);
  return known;
}

function gradeOf(word: SearchWord, row: Row): Grade | undefined {
  const { typed, codes, isSpelt: isRomaji } = word;
  const { traits, startsWord, endsWord } = row;
  const size = isRomaji ? Math.ceil(codes.length / 2) : codes.length;
  if (traits & UNFINISHED && !typed.last) return undefined;
  if (traits & READ_AS_NAME && size < (endsWord ? MIN_NAME : MIN_STARTED_NAME)) return undefined;
  if (!startsWord && !mayStartInside(word, row, size)) return undefined;
  let quality = !startsWord ? INSIDE : endsWord ? WHOLE : STARTED;
  for (const [doubt, cost] of DOUBTS) if (traits & doubt) quality -= cost;
  if (traits & READ_AS_NAME && size === MIN_NAME) quality -= SHORT_NAME;
  if (isRomaji || traits & READ) return gradeWith('reading', quality);
  return gradeWith(!startsWord ? 'infix' : endsWord ? 'form' : 'prefix', quality);
}

function mayStartInside({ all, index, isSpelt }: SearchWord, row: Row, size: number): boolean {
  const { traits, length, followsLongVowel } = row;
  if (traits & READ_AS_NAME) return false;
  // An input method shows とうk on the way to とうきょう, and `ko-hi-` is how it takes コーヒー.
  if (isSpelt && index > 0 && (followsLongVowel || all[index - 1].typed.kind === UNSPACED_RUN))
    return true;
  if (traits & READ) return length > 1 && size >= MIN_READ_INSIDE;
  return length > 1 && size >= (isSpelt && traits & RESPELT ? MIN_RESPELT_INSIDE : MIN_INSIDE);
}

const rowsOf = (word: SearchWord, pattern: Pattern): RowKind => ({
  pattern,
  tiers: [
    [gradeWith('reading', WHOLE), READ | UNFINISHED],
    [gradeWith('reading', WHOLE - 1), UNFINISHED],
    [gradeWith('reading', STARTED), 0],
  ],
  gradeOf: (row) => gradeOf(word, row),
  pieces: () => startsOf(pattern),
});

export const spellings: Kind = {
  // A segmenter takes some kana of a word that is usually in kanji for particles. Without stopwords
  // the query may be a name, so it is looked for whole before it is ranked by relevance.
  readQuery(words, text) {
    if (words.length > 3 && /^\s*[ぁ-ゖー]+\s*$/.test(text))
      for (const word of words) word.optional = false;
  },
  bind(word) {
    const { isSpelt, isTolerant, codes, term } = word;
    if (!isTolerant || codes.length > MAX_LOOSE_LENGTH) return undefined;
    if (!(isSpelt ? /^[a-z]+$/ : JAPANESE).test(term.key)) return undefined;
    const pattern = recallPattern(word, word.typed.text, (kanji) =>
      isSpelt ? patternOfRomaji(term.key, kanji) : patternOfSpelling(word, kanji),
    );
    return matchRows(rowsOf(word, pattern));
  },
};

/** Kana and the consonants after them, as one unfinished word. */
export const composing: Kind = {
  readQuery: noteComposing,
  bind(word) {
    const split = composedWith(word);
    if (!split || split.codes.length > MAX_LOOSE_LENGTH) return undefined;
    const tail = word.all[split.end - 1];
    const key = String.fromCodePoint(...split.codes.slice(0, -tail.codes.length));
    if (!JAPANESE.test(key)) return undefined;
    const pattern = recallPattern(word, key + tail.term.key, (kanji) =>
      patternOfComposing(key, tail.term.key, kanji),
    );
    return matchRows({
      ...rowsOf({ ...tail, codes: split.codes, isSpelt: false }, pattern),
      split,
    });
  },
};
