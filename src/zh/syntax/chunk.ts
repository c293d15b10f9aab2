import type { EntityType } from '../labelling/entity-features.js';
import type { Span } from '../words.js';
import type { Clause, Word, WordKind } from './tree.js';

/** One or more words that the grammar takes as one. */
export interface Chunk {
  /** The caller's whole text. */
  readonly source: string;
  readonly start: number;
  readonly end: number;
  readonly kind: WordKind;
  /** Its plain spelling. That of a verb lacks the aspect marker. */
  readonly key: string;
  readonly name?: EntityType | 'other' | undefined;
  /** Where a verb's aspect marker starts. */
  readonly aspectStart?: number | undefined;
  /** Whether a verb ends in a preposition. */
  readonly isLinked?: boolean | undefined;
}

export type Chunks = readonly Chunk[];

export const isKind = (chunk: Chunk | undefined, ...kinds: WordKind[]): boolean =>
  chunk !== undefined && kinds.includes(chunk.kind);

/** Whether it is the 的 of a modifier. */
export const isDe = (chunk: Chunk | undefined): boolean =>
  chunk?.kind === 'particle' && (chunk.key === '的' || chunk.key === '之');

/** The first index from `from` on whose chunk passes the test, or the length. */
export function indexFrom(
  chunks: Chunks,
  from: number,
  test: (chunk: Chunk, at: number) => boolean,
): number {
  let at = from;
  while (at < chunks.length && !test(chunks[at], at)) at++;
  return at;
}

export const spanBetween = (source: string, start: number, end: number): Span => ({
  text: source.slice(start, end),
  start,
  end,
});

export const spanOf = (chunks: Chunks): Span =>
  spanBetween(chunks[0].source, chunks[0].start, chunks[chunks.length - 1].end);

export const toWord = (chunks: Chunks, kind = chunks[chunks.length - 1].kind): Word => ({
  type: 'word',
  kind,
  ...spanOf(chunks),
});

/** Phrases hold clauses and clauses hold phrases, so the parsers of phrases are handed this one. */
export type ParseClause = (chunks: Chunks) => [Clause, rest: Chunks] | undefined;
