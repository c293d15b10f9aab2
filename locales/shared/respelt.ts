import { type Grammar, lemmasBy, type Step } from './grammar/index.js';

/**
 * `lemmasBy` for a script whose rules are simpler in another spelling, as Hangul's are in jamo.
 * The grammar is written as people write, and `spell` converts both it and each word.
 */
export function respeltLemmasBy<Name extends string>(
  spell: (text: string) => string,
  { classes = {}, steps }: Grammar<Name>,
): (word: string) => string[] {
  let lemmasOf: ((word: string) => string[]) | undefined;
  const spellStep = (step: Step): Step => ({ ...step, rules: step.rules.map(spell) });
  return (word) => {
    lemmasOf ??= lemmasBy({
      classes: mapValues(classes, spell),
      steps: mapValues(steps, spellStep),
    });
    return lemmasOf(spell(word));
  };
}

function mapValues<T>(
  record: Readonly<Record<string, T>>,
  map: (value: T) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}
