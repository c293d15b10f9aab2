import { getLexicon, getSegmenter } from '../../locales/zh/shared.js';
import { check, isString, type Rule, STRINGS } from '../validate.js';
import { ROW_LENGTH, WordRow } from './labelling/word-row.js';

/** A part of the input text. */
export interface Span {
  /** The text of this part, as it is written in the input. */
  text: string;
  /** The UTF-16 offset at which this part starts. */
  start: number;
  /** The UTF-16 offset just after this part. */
  end: number;
}

/** A text and its words. */
export interface CutText {
  readonly text: string;
  readonly words: readonly string[];
  readonly starts: readonly number[];
}

const TEXT_OR_WORDS: Rule = [
  (value) => isString(value) || STRINGS[0](value),
  'a string or an array of strings',
];
const endsSentence = (word: string): boolean =>
  word === '。' || word === '！' || word === '？' || word === '!' || word === '?';

/** Cuts a text. Words that are cut already stay as they are, and their text is all of them joined. */
export function cutText(input: string | readonly string[]): CutText {
  check('The text', input, TEXT_OR_WORDS);
  return isString(input) ? segment(input) : concatenate(input);
}

function segment(text: string): CutText {
  const words = getSegmenter('model').segment(text);
  const starts: number[] = [];
  for (let at = 0, offset = 0; at < words.length; offset += words[at++].length) {
    // Only white space lies between words.
    while (text.charCodeAt(offset) !== words[at].charCodeAt(0)) offset++;
    starts.push(offset);
  }
  return { text, words, starts };
}

function concatenate(pieces: readonly string[]): CutText {
  const words: string[] = [];
  const starts: number[] = [];
  let offset = 0;
  for (const piece of pieces) {
    if (piece.trim() !== '') {
      words.push(piece);
      starts.push(offset);
    }
    offset += piece.length;
  }
  return { text: pieces.join(''), words, starts };
}

export function followsLineBreak({ text, words, starts }: CutText, at: number): boolean {
  const gap = starts[at - 1] + words[at - 1].length;
  return gap < starts[at] && /[\n\r\t]/.test(text.slice(gap, starts[at]));
}

let row: WordRow | undefined;

/** The one row that the models read from. */
export function getRow(): WordRow {
  row ??= new WordRow(getLexicon());
  return row;
}

/** Reads each sentence into the row, and reports the index of its first word. */
export function forEachRow(cut: CutText, onRow: (first: number) => void): void {
  const { words } = cut;
  for (let from = 0, to = 1; from < words.length; to++) {
    const last = words[to - 1];
    const isEnd =
      to === words.length ||
      to - from === ROW_LENGTH ||
      (last.length === 1 && endsSentence(last)) ||
      followsLineBreak(cut, to);
    if (!isEnd) continue;
    getRow().read(words, from, to);
    onRow(from);
    from = to;
  }
}
