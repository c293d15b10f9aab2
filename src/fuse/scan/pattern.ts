import type { Range } from '../../text/scan.js';
import { check, STRINGS } from '../../validate.js';
import { fold } from '../fold.js';
import { mergeRanges } from '../found.js';
import type { Settings } from '../types.js';
import { MAX_PIECE_LENGTH, Piece, type Tolerance } from './piece.js';
import { type Grams, gramsOf } from './sieve.js';

export interface TermMatch {
  readonly edits: number;
  readonly kept: number;
  readonly ranges: Range[];
}

export const WORDS = /[\p{L}\p{M}\p{N}_]+/gu;

function wordsOf(text: string, { tokenize }: Settings): string[] {
  const words =
    typeof tokenize === 'function'
      ? tokenize(text)
      : (text.match(tokenize instanceof RegExp ? tokenize : WORDS) ?? []).filter(Boolean);
  check('What the option "tokenize" gives', words, STRINGS, 'INVALID_OPTION');
  return words.filter((word) => word !== '');
}

/**
 * Folded text that one value must have. As in Fuse.js, a long one is cut into pieces, of which the last
 * overlaps its neighbour, and one piece is enough. Their edits add up, and a missing one is all edits.
 */
export class Term {
  readonly text: string;
  /** Of the pieces together. */
  readonly length: number;
  readonly maxEdits: number;
  readonly pieces: readonly Piece[];

  constructor(text: string, tolerance: Tolerance) {
    const size = Math.min(text.length, MAX_PIECE_LENGTH);
    this.text = text;
    this.pieces = Array.from({ length: Math.ceil(text.length / size) }, (_, at) => {
      const start = Math.min(at * size, text.length - size);
      const location = tolerance.location + start;
      return new Piece(text.slice(start, start + size), { ...tolerance, location });
    });
    this.length = size * this.pieces.length;
    this.maxEdits = this.length - size + this.pieces[0].maxEdits;
  }

  /** The term's length stands for no match, which is also what more than `bound` edits give. */
  editsIn(text: string, from: number, to: number, bound: number): number {
    const most = Math.min(bound, this.maxEdits);
    if (to - from < this.pieces[0].text.length - most) return this.length;
    let edits = 0;
    for (let at = 0; at < this.pieces.length && edits <= most; at++)
      edits += this.pieces[at].editsIn(text, from, to);
    return edits <= most ? edits : this.length;
  }

  matchIn(text: string): TermMatch | undefined {
    let edits = 0;
    let kept = 0;
    const ranges: Range[] = [];
    for (const piece of this.pieces) {
      const alignment = piece.alignIn(text);
      edits += alignment?.edits ?? piece.text.length;
      if (edits > this.maxEdits) return undefined;
      kept += alignment?.kept ?? 0;
      if (alignment) ranges.push([alignment.start, alignment.end]);
    }
    return { edits, kept, ranges: ranges.length > 1 ? mergeRanges(ranges) : ranges };
  }
}

/** A text under `minMatchCharLength` is a long enough match only where a value repeats it. */
function toTerm(text: string, minLength: number, tolerance: Tolerance): Term {
  if (!(text.length < minLength)) return new Term(text, tolerance);
  const times = Math.ceil(Math.min(minLength, MAX_PIECE_LENGTH) / text.length);
  return new Term(text.repeat(times), { ...tolerance, isExact: true });
}

/** What the scan looks for: each text as a whole, or under `useTokenSearch` each of its words. */
export class Pattern {
  readonly terms: readonly Term[];
  readonly keys: readonly number[];
  /** Otherwise one term is enough, and each that is missing counts as many edits as it is long. */
  readonly needsAll: boolean;
  readonly length: number;
  /** Below 0 if nothing can match. */
  readonly maxEdits: number;
  readonly grams: Grams;

  constructor(texts: readonly string[], keys: readonly number[], settings: Settings) {
    const { tokenMatch, ignoreLocation, minMatchCharLength } = settings;
    // As in Fuse.js, the extended syntax goes first.
    const useTokenSearch = settings.useTokenSearch && !settings.useExtendedSearch;
    const tolerance = {
      threshold: Number(settings.threshold),
      location: Math.max(0, settings.location),
      distance: ignoreLocation || useTokenSearch ? Infinity : Math.max(0, settings.distance),
      isExact: false,
    };
    const parts = texts
      .map((text) => fold(text, settings))
      .flatMap((text) => (useTokenSearch ? wordsOf(text, settings) : text || []));
    const terms = [...new Set(parts)].map((text) => toTerm(text, minMatchCharLength, tolerance));
    this.terms = terms;
    this.keys = keys;
    this.needsAll = !useTokenSearch || tokenMatch === 'all';
    this.length = terms.reduce((sum, { length }) => sum + length, 0);
    this.grams = gramsOf(terms.flatMap(({ pieces }) => pieces.map(({ text }) => text)));
    const maxEdits = terms.reduce((sum, term) => sum + term.maxEdits, 0);
    this.maxEdits = this.needsAll && terms.length > 0 ? maxEdits : this.length - 1;
  }
}
