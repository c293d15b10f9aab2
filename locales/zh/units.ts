import { classAt, clusterEnd, DIGIT, EMOJI, UNSPACED } from '../../src/text/characters.js';
import { DEFAULT_LOCALE } from '../../src/text/locale.js';
import { emojiEnd, wordEnd } from '../../src/text/scan.js';
import { CLOSING, FOREIGN, NUMBER, OPENING, RARE_HAN, STOP, SYMBOL } from './lexicon.js';
import type { UserWords } from './user-words.js';

/** Takes a unit's id and its range in the text. */
export type OnUnit = (id: number, start: number, end: number) => void;

const HAN = /\p{sc=Han}/uy;
const SPACE = /[\s\u200b]+/y;
// A URL or an e-mail address, less the punctuation of the sentence around it.
const ADDRESS =
  /(?:(?:https?|ftp):\/\/|www\.|[\w.+-]{1,64}@(?=[\w-]+\.\w))[\w.~:/?#@!$&*+,;=%-]*[\w/#=~-]/iy;
/** `F-16`, `COVID-19` and `12:30`, but not the range `1990-2000`. */
const INNER_JOINT =
  /(?<=[a-z])[-_](?=[a-z\d])|(?<=\d)(?:[-_](?=[a-z])|[:/](?=\d))|(?<=\d)\.(?=[a-z])/iy;
const NUMERAL = /^[\d.,:/]+[%‰]?$/;
const OTHER_UNSPACED =
  /(?:(?!\p{sc=Han})[\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}](?<=[\p{L}\p{M}])){1,256}/uy;
const LONG_MARK = /…+|—+|-{2,}|\.{3,}/y;

/** The end of a sticky pattern's match at `start`, or `start`. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/**
 * Reports the things in a text that no cut goes through: a Han character, a Latin word, a number,
 * an address, an emoji, a punctuation mark or a user's word. `ids` are the lexicon's.
 */
export function readUnits(
  text: string,
  ids: Uint16Array,
  onUnit: OnUnit,
  userWords?: UserWords,
): void {
  for (let start = 0; start < text.length; ) {
    let id = ids[text.charCodeAt(start)];
    let end = userWords ? userWords.endOfLongest(text, start) : start;
    if (end > start) id = FOREIGN;
    else end = id > 0 ? clusterEnd(text, start) : readOther(text, start, onUnit);
    if (id > 0) onUnit(id, start, end);
    start = end;
  }
}

function readOther(text: string, start: number, onUnit: OnUnit): number {
  let end = endOf(SPACE, text, start);
  if (end > start) return end;
  const kind = classAt(text, start);
  let id = FOREIGN;
  if (kind <= DIGIT) {
    end = Math.max(endOf(ADDRESS, text, start), spacedWordEnd(text, start));
    if (NUMERAL.test(text.slice(start, end))) id = NUMBER;
  } else if (kind === EMOJI) {
    end = emojiEnd(text, start);
    id = SYMBOL;
  } else if (kind === UNSPACED && endOf(HAN, text, start) > start) {
    end = clusterEnd(text, start);
    id = RARE_HAN;
  } else if (kind === UNSPACED && endOf(OTHER_UNSPACED, text, start) > start) {
    end = start;
    for (const { length } of DEFAULT_LOCALE.segment(text.slice(start, OTHER_UNSPACED.lastIndex))) {
      onUnit(FOREIGN, end, end + length);
      end += length;
    }
    return end;
  } else {
    end = Math.max(endOf(LONG_MARK, text, start), clusterEnd(text, start));
    id = punctuationId(text[start]);
  }
  onUnit(id, start, end);
  return end;
}

function spacedWordEnd(text: string, start: number): number {
  let end = wordEnd(text, start);
  while (endOf(INNER_JOINT, text, end) > end) end = wordEnd(text, end + 1);
  return /\d[%‰]/.test(text.slice(end - 1, end + 1)) ? end + 1 : end;
}

function punctuationId(character: string): number {
  if ('，。、；：！？,.;:!?…'.includes(character)) return STOP;
  if ('（《“‘「『【〈(['.includes(character)) return OPENING;
  return '）》”’」』】〉)]'.includes(character) ? CLOSING : SYMBOL;
}
