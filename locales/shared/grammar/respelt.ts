import { type Grammar, lemmasBy, type Step } from './index.js';

/**
 * `lemmasBy` for words that come in another spelling than people write, such as Hangul in jamo.
 * The grammar stays readable, and `spell` converts its rules on first use.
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
    return lemmasOf(word);
  };
}

function mapValues<T>(all: Readonly<Record<string, T>>, map: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [name, map(value)]));
}
