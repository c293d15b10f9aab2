import type { Reserve } from './list.js';

const CHUNK_LENGTH = 1 << 16;
const LINE_END = /\r\n?|\n/g;

export const splitLines = (text: string): string[] => text.split(LINE_END);

export function countLineEnds(text: string): number {
  let count = 0;
  for (const ends = new RegExp(LINE_END); ends.test(text); ) count++;
  return count;
}

/** The text without this many of its first lines. */
export function dropLines(text: string, count: number): string {
  const ends = new RegExp(LINE_END);
  for (let line = 0; line < count; line++) ends.test(text);
  return text.slice(ends.lastIndex);
}

export function joinTexts(texts: Iterable<string>, reserve: Reserve): string {
  const parts = [...texts].filter(Boolean);
  if (parts.length < 2) return parts[0] ?? '';
  // V8 keeps a text in one byte a character for as long as each of them fits.
  const width = parts.some((part) => /[^\0-\xff]/.test(part)) ? 2 : 1;
  reserve(parts.reduce((sum, { length }) => sum + width * length, 0));
  return parts.join('');
}

export function* inChunks(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + CHUNK_LENGTH;
    if (text[end] === '\n') end++;
    yield text.slice(start, end);
  }
}

/** The same text in blocks of whole lines. No chunk may end between a CR and its LF. */
export function* inBlocks(chunks: Iterable<string>, reserve: Reserve): Generator<string> {
  const held: string[] = [];
  for (const chunk of chunks) {
    reserve(2 * chunk.length);
    const cut = Math.max(chunk.lastIndexOf('\n'), chunk.lastIndexOf('\r')) + 1;
    if (cut > 0) yield joinTexts([...held.splice(0), chunk.slice(0, cut)], reserve);
    held.push(chunk.slice(cut));
  }
  // Old DOS programs end a file with this character.
  const last = joinTexts(held.splice(0), reserve);
  yield last.endsWith('\x1a') ? last.slice(0, -1) : last;
}

/** Empties `first` as it goes, so that what has been read can be freed. */
export function* chain<T>(first: T[], rest: Iterable<T>): Generator<T> {
  first.reverse();
  while (first.length > 0) yield first.pop() as T;
  yield* rest;
}
