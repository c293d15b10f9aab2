import { classAt, clusterEnd, DIGIT, EMOJI, UNSPACED } from '../../src/text/characters.js';
import { DEFAULT_LOCALE } from '../../src/text/locale.js';
import { emojiEnd, wordEnd } from '../../src/text/scan.js';
import {
  CLOSING,
  FIRST_CHARACTER,
  FOREIGN,
  NUMBER,
  OPENING,
  RARE_HAN,
  STOP,
  SYMBOL,
} from './lexicon.js';

/** Takes a unit's id and its range in the text. */
export type OnUnit = (id: number, start: number, end: number) => void;

const HAN = /\p{sc=Han}/uy;
const SPACE = /[\s\u200b]+/y;
// A URL or an e-mail address, less the punctuation of the sentence around it.
const ADDRESS_START = String.raw`(?:https?|ftp)://|www\.|[\w.+-]{1,64}@(?=[\w-]+\.\w)|[a-z][\w-]{0,62}(?:\.[\w-]{1,63}){0,3}\.[a-z]{2,3}(?=/)`;
const ADDRESS_PART = String.raw`[.~:?@!$&*+,;%]{0,8}(?:[\w/#=-]|\(\w{0,64}\)|\[\w{0,64}\])`;
const ADDRESS = new RegExp(`(?:${ADDRESS_START})(?:${ADDRESS_PART}){1,2048}`, 'iy');
// Numerals that the treebanks are too short of to teach: 二〇二四, 壹佰贰拾 and 三点一四.
const RARE_NUMERAL = new RegExp(
  [
    '[一二三四五六七八九]{0,3}[〇○][〇○一二三四五六七八九]{0,16}',
    '[壹贰貳叁參肆伍陆陸柒捌玖][拾佰仟万萬亿億][零壹贰貳叁參肆伍陆陸柒捌玖拾佰仟万萬亿億]{1,30}|[壹贰貳叁肆伍柒捌玖][拾佰仟万萬亿億]',
    '[零一二三四五六七八九十百千]{1,8}[点點][零一二三四五六七八九]{2,16}(?![分十刻点點])',
  ].join('|'),
  'g',
);
/** `F-16`, `COVID-19` and `12:30`, but not the range `1990-2000`. */
const INNER_JOINT =
  /(?<=[a-z])[-_](?=[a-z\d])|(?<=\d)(?:[-_](?=[a-z])|[:：/](?=\d))|(?<=\d)\.(?=[a-z])/iy;
const NUMERAL = /^[\d.,:：/]+[%‰]?$/;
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
  userWords?: { endOfLongest(text: string, start: number): number },
): void {
  let numeral = nextNumeral(text, 0);
  for (let start = 0; start < text.length; ) {
    if (numeral && numeral.index < start) numeral = nextNumeral(text, start);
    let id = ids[text.charCodeAt(start)];
    let end = userWords ? userWords.endOfLongest(text, start) : start;
    if (end > start) {
      id = FOREIGN;
    } else if (numeral?.index === start) {
      id = NUMBER;
      end = clusterEnd(text, start + numeral[0].length - 1);
    } else {
      end = id > 0 ? clusterEnd(text, start) : readOther(text, start, onUnit);
    }
    if (id > 0) onUnit(id, start, end);
    start = end;
  }
}

/** Whether a unit is a Han character, which alone may be part of a longer word. */
export const isHan = (id: number): boolean => id >= FIRST_CHARACTER || id === RARE_HAN;

function nextNumeral(text: string, from: number): RegExpExecArray | null {
  RARE_NUMERAL.lastIndex = from;
  return RARE_NUMERAL.exec(text);
}

function readOther(text: string, start: number, onUnit: OnUnit): number {
  let end = endOf(SPACE, text, start);
  if (end > start) return end;
  const kind = classAt(text, start);
  let id = FOREIGN;
  if (kind <= DIGIT) {
    end = latinEnd(text, start);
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

/** The end of the Latin word, number or address at `start`. */
export function latinEnd(text: string, start: number): number {
  let end = wordEnd(text, start);
  while (endOf(INNER_JOINT, text, end) > end) end = wordEnd(text, end + 1);
  if (/\d[%‰]/.test(text.slice(end - 1, end + 1))) end++;
  return Math.max(end, endOf(ADDRESS, text, start));
}

function punctuationId(character: string): number {
  if ('，。、；：！？,.;:!?…'.includes(character)) return STOP;
  if ('（《“‘「『【〈(['.includes(character)) return OPENING;
  return '）》”’」』】〉)]'.includes(character) ? CLOSING : SYMBOL;
}
