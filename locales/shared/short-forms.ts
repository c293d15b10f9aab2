// A language's everyday short forms and number words, which are synonyms that nothing is guessed at for.
import { type Paraphrase, paraphrasing } from '../../src/search/kinds/paraphrases.js';
import { paraphrasesBy } from '../../src/search/kinds/synonyms.js';
import type { Kind } from '../../src/search/match/kind.js';
import { ONE_TERM } from '../../src/search/query/need.js';
import { isStopword } from '../../src/text/locale.js';
import { words } from './words.js';

export interface NumberWords {
  /** From 0 to 19, the tens from 20 to 90, 100 and 1000. A slash parts the ways to write one. */
  readonly cardinals: string;
  /** The ways to write a number such as 21, from the words for 20 and for 1. */
  readonly compose: (tens: string, ones: string) => string[];
  /** From first on. */
  readonly ordinals: string;
  /** What follows the digits of an ordinal. */
  readonly endings: (number: number) => string[];
}

const ways = (entry: string): string[] => entry.split('/');

function numberGroups({ cardinals, compose, ordinals, endings }: NumberWords): string[][] {
  const names = words(cardinals).map(ways);
  const groups = Array.from({ length: 100 }, (_, number) => {
    const [tens, ones] = [names[18 + Math.floor(number / 10)], names[number % 10]];
    if (number < 20) return [`${number}`, ...names[number]];
    if (number % 10 === 0) return [`${number}`, ...tens];
    return [`${number}`, ...tens.flatMap((ten) => ones.flatMap((one) => compose(ten, one)))];
  });
  // Languages write `two hundred` as two words or as one.
  const multiples = (unit: number, [name]: string[]): string[][] =>
    names
      .slice(1, 10)
      .map(([times], at) => [
        `${(at + 1) * unit}`,
        `${times} ${name}`,
        times + name,
        ...(at === 0 ? [name] : []),
      ]);
  return groups.concat(
    multiples(100, names[28]),
    multiples(1000, names[29]),
    words(ordinals).map((entry, at) => [
      ...endings(at + 1).map((ending) => at + 1 + ending),
      ...ways(entry),
    ]),
  );
}

const isPart = (one: Paraphrase, other: Paraphrase): boolean =>
  other.first <= one.first && one.end <= other.end && other.end - other.first > one.end - one.first;

/** Only the longest phrases count: `two hundred` is one number, and neither 2 nor 100. */
const formsBy = (paraphrase: ReturnType<typeof paraphrasesBy>): Kind =>
  paraphrasing('form', (all) =>
    paraphrase(all).filter((one, _, found) => !found.some((other) => isPart(one, other))),
  );

/** `table` has groups between commas, as in `road rd, street st`. It is read at the first search. */
export function shortForms(table: string, numbers: NumberWords): Kind {
  let kind: Kind | undefined;
  return {
    when: ONE_TERM,
    bind(word, need) {
      const { locale } = word.field;
      // The word for one is often an article, and `1` should not find every sentence with that.
      const groups = (): string[][] => table.split(',').map(words).concat(numberGroups(numbers));
      kind ??= formsBy(
        paraphrasesBy(
          groups().map((from) => ({ from, to: from.filter((one) => !isStopword(one, locale)) })),
          locale,
          false,
        ),
      );
      return kind.bind(word, need);
    },
  };
}
