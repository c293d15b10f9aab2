import { distinctBy } from '../arrays.js';
import { factsOf } from './facts/facts.js';
import type { Statement } from './facts/frame.js';
import { type Part, rangesOf, textOf } from './facts/part.js';
import { parse } from './parse.js';
import { question } from './question.js';
import type { Sentence } from './syntax/tree.js';

/** A statement that `triplets` found. */
export interface Triplet extends Statement {
  /**
   * The same statement without determiners, modifiers and aspect markers. Negation and modals are
   * kept.
   */
  core: Statement;
  /**
   * The offsets of each part in the text. Each part has a list of ranges, because the words of a
   * predicate are often not adjacent.
   */
  ranges: Record<keyof Statement, [start: number, end: number][]>;
}

/**
 * Extracts subject-predicate-object statements from Chinese text. Questions are skipped, and
 * pronouns are not resolved. It works best on short, plain sentences. On real prose, about two
 * triplets in three are wrong, so show each one next to its sentence.
 *
 * @example
 * import { triplets } from 'polytrie/zh';
 *
 * const [fact] = triplets('年轻的作家没有写这本小说。');
 * fact.subject; // '年轻的作家'
 * fact.core; // { subject: '作家', predicate: '没有写', object: '小说' }
 */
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
