import { distinctBy } from '../arrays.js';
import { factsOf } from './facts/facts.js';
import type { Statement } from './facts/frame.js';
import { type Part, rangesOf, textOf } from './facts/part.js';
import { parse } from './parse.js';
import { question } from './question.js';
import type { Sentence } from './syntax/tree.js';

export interface Triplet extends Statement {
  /** The same without determiners, modifiers and aspect markers. It keeps negation and modals. */
  core: Statement;
  /** Where each part's words are in the text. A predicate is often in several places. */
  ranges: Record<keyof Statement, [start: number, end: number][]>;
}

/** What a text states, in its own words. A question states nothing. */
export function triplets(text: string): Triplet[] {
  return parse(text).flatMap((sentence) =>
    question(sentence.text) ? [] : tripletsOf(sentence, text),
  );
}

export function tripletsOf(sentence: Sentence, source: string): Triplet[] {
  const found = factsOf(sentence).map((parts): Triplet => {
    const each = <Value>(read: (part: Part) => Value): Record<keyof Statement, Value> => ({
      subject: read(parts[0]),
      predicate: read(parts[1]),
      object: read(parts[2]),
    });
    return {
      ...each(({ whole }) => textOf(whole, source)),
      core: each(({ core }) => textOf(core, source)),
      ranges: each(({ whole }) => rangesOf(whole, source)),
    };
  });
  return distinctBy(
    found,
    ({ subject, predicate, object }) => `${subject}\n${predicate}\n${object}`,
  );
}
