// A table says how the letters of one script are typed in another. docs/typing.md has its notation.
import { appendTo } from '../../../src/arrays.js';
import { codePoints } from '../../../src/text/characters.js';

/** One way to type some letters of a term. Either side may be empty. */
export interface Rule {
  readonly letters: readonly number[];
  readonly typed: string;
  readonly cost: number;
  /** Sticky patterns for what must be typed before and after it. */
  readonly before: RegExp | undefined;
  readonly after: RegExp | undefined;
}

/** By the first character that they type; those that type nothing are under the empty string. */
export type Rules = ReadonlyMap<string, readonly Rule[]>;

export const VOWELS = 'aeiouаеиоуыэюяіїє';
const NOTHING = '-';
const LOOSER = '~';
const SPELLING = /^(?:(.+)<)?([^<>]+)(?:>(.+))?$/;

const textOf = (side: string): string => (side === NOTHING ? '' : side);

const patternOf = (look: string, context: string | undefined): RegExp | undefined =>
  context === undefined
    ? undefined
    : new RegExp(
        `(${look}${context.replaceAll('V', `[${VOWELS}]`).replaceAll('C', `[^${VOWELS}]`)})`,
        'y',
      );

export function readTable(table: string): Rules {
  const rules = new Map<string, Rule[]>();
  for (const entry of table.trim().split(/\s*[;\n]\s*/)) {
    const [written, spellings] = entry.split(' = ').map((side) => side.split(' '));
    let cost = 0;
    for (const spelling of spellings) {
      if (spelling === LOOSER) {
        cost++;
        continue;
      }
      const [, left, middle, right] = SPELLING.exec(spelling) as RegExpExecArray;
      const typed = textOf(middle);
      const before = patternOf('?<=', left);
      const after = patternOf('?=', right);
      for (const one of written) {
        const letters = codePoints(textOf(one));
        appendTo(rules, typed.charAt(0), { letters, typed, cost, before, after });
      }
    }
  }
  return rules;
}
