import { check, STRING } from '../validate.js';
import { findEntities } from './entities.js';
import { plain } from './plain.js';
import { spanBetween } from './syntax/chunk.js';
import { Chunker } from './syntax/chunker.js';
import { recut } from './syntax/recut.js';
import { retag } from './syntax/retag.js';
import { parseSentence } from './syntax/sentence.js';
import type { Sentence } from './syntax/tree.js';
import { type TaggedWord, tagWords } from './tag.js';
import { type CutText, cutText, followsLineBreak } from './words.js';

/** A longer sentence is cut, so that its tree and its triplets stay small. */
const MAX_SENTENCE_WORDS = 256;

/**
 * Returns a phrase tree for each sentence of a Chinese text. A sentence of more than 256 words is
 * split.
 *
 * @example
 * import { parse } from 'polytrie/zh';
 *
 * const [clause] = parse('他买了一本书。')[0].parts;
 * clause.subject.text; // '他'
 * clause.predicate.object.text; // '一本书'
 */
export function parse(text: string): Sentence[] {
  check('The text', text, STRING);
  return parseCut(cutText(text));
}

export function parseCut(segmented: CutText): Sentence[] {
  const cut = recut(segmented);
  const words = retag(tagWords(cut));
  const names = new Map(findEntities(cut).map((name) => [name.start, name]));
  const sentences: Sentence[] = [];
  for (let from = 0, to = 0; from < words.length; from = to) {
    to = sentenceEnd(cut, words, from);
    const own = words.slice(from, to);
    const keys = own.map((word) => plain(word.text));
    const sentence = parseSentence(new Chunker(cut.text, own, keys, names).read());
    if (sentence)
      sentences.push({ ...sentence, ...spanBetween(cut.text, own[0].start, words[to - 1].end) });
  }
  return sentences;
}

/** A sentence ends at a line break, or after a full stop and the marks that close it. */
function sentenceEnd(cut: CutText, words: readonly TaggedWord[], from: number): number {
  const limit = Math.min(words.length, from + MAX_SENTENCE_WORDS);
  let isOver = false;
  let isInTitle = false;
  for (let at = from; at < limit; at++) {
    const { tag, text } = words[at];
    if (at > from && followsLineBreak(cut, at)) return at;
    if (isOver && tag !== '.' && tag !== ')' && tag !== "''") return at;
    if (text === '《' || text === '》') isInTitle = text === '《';
    // The dot of Corp. ends nothing.
    isOver ||= tag === '.' && !isInTitle && !(text === '.' && words[at - 1]?.tag === 'FW');
  }
  return limit;
}
