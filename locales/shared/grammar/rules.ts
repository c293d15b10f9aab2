// The notation of a grammar's rules, and how one is undone. docs/grammars.md describes it.

/** Letters, or short runs of them, that a capital stands for in a rule: `{ V: 'a e i o u' }`. */
export type Classes = Readonly<Record<string, string>>;

/** One way that a lemma is inflected, as templates in which `-` is the stem. */
export interface Rule {
  readonly lemma: string;
  readonly form: string;
}

const STEM = '-';
const CLASS = /[A-Z]/;
/** A rule is filed under at most so many endings. */
const MAX_ENDINGS = 64;

/** Reads lines such as `-y: -ies -ied` and `go: went gone`. Several lemmas may stand before a colon. */
export function parseRules(lines: readonly string[]): Rule[] {
  return lines
    .flatMap((line) => line.split(/[\n;]/))
    .filter((line) => line.trim())
    .flatMap((line) => {
      const [lemmas, forms, extra] = line.split(':').map((side) => side.trim().split(/\s+/));
      if (!forms || extra) throw new Error(`The rule "${line.trim()}" needs one colon.`);
      return forms.flatMap((form) => lemmas.map((lemma) => ({ lemma, form })));
    });
}

function membersOf(name: string, classes: Classes): string[] {
  if (!(name in classes)) throw new Error(`The grammar has no class ${name}.`);
  return classes[name].trim().split(/\s+/);
}

/** One way for a form to end: its last letters, and the members of classes that they hold. */
export type Ending = readonly [letters: string, members: readonly string[]];

/** Every word that has this form has one of these endings. */
export function endingsOf(form: string, classes: Classes): Ending[] {
  let endings: Ending[] = [['', []]];
  const parts = form.slice(form.indexOf(STEM) + 1).split(/([A-Z]=?)/);
  for (const part of parts.reverse()) {
    const members = CLASS.test(part) ? membersOf(part[0], classes) : undefined;
    if (members && endings.length * members.length > MAX_ENDINGS) break;
    endings = members
      ? endings.flatMap(([letters, later]) =>
          members.map((one): Ending => [one.repeat(part.length) + letters, [one, ...later]]),
        )
      : endings.map(([letters, later]) => [part + letters, later]);
  }
  return endings;
}

/** The rule for one of its endings: those of its classes are written out, on both sides. */
export function narrow({ lemma, form }: Rule, [, members]: Ending): Rule {
  const names: string[] = form.match(/[A-Z]/g) ?? [];
  const firstKnown = names.length - members.length;
  let at = 0;
  return {
    form: form.replace(
      /[A-Z]=?/g,
      (sign) => members[at++ - firstKnown]?.repeat(sign.length) ?? sign,
    ),
    lemma: lemma.replace(/[A-Z]/g, (name) => {
      const index = names.indexOf(name);
      names[index] = '';
      return members[index - firstKnown] ?? name;
    }),
  };
}

/** Gives the lemma of a word that has the rule's ending, if it has the rest of its form too. */
export type Undo = (word: string) => string | undefined;

/** For a rule that only swaps an ending or a whole word, as most do. It needs no pattern. */
export function compileSwap({ lemma, form }: Rule, minStem: number): Undo | undefined {
  if (CLASS.test(lemma + form)) return undefined;
  if (!(lemma + form).includes(STEM)) return (word) => (word === form ? lemma : undefined);
  const [head, tail] = lemma.split(STEM);
  if (!form.startsWith(STEM) || tail === undefined) return undefined;
  return (word) => {
    const stemLength = word.length - (form.length - 1);
    return stemLength >= minStem ? head + word.slice(0, stemLength) + tail : undefined;
  };
}

/** A class or the stem that stands on both sides is the same text on both, in the same order. */
export function compilePattern({ lemma, form }: Rule, classes: Classes, minStem: number): Undo {
  const captured: string[] = [];
  const source = form.replace(/[-A-Z=]/g, (sign) => {
    if (sign === '=') return `(?:\\${captured.length})`;
    captured.push(sign);
    return sign === STEM ? `(.{${minStem},}?)` : `(${membersOf(sign, classes).join('|')})`;
  });
  const pattern = new RegExp(`^${source}$`);
  const parts = [...lemma].map((sign) => {
    if (sign !== STEM && !CLASS.test(sign)) return sign;
    const group = captured.indexOf(sign);
    if (group < 0) throw new Error(`In "${lemma}: ${form}", the form lacks ${sign}.`);
    captured[group] = '';
    return group + 1;
  });
  return (word) => {
    const found = pattern.exec(word);
    if (!found) return undefined;
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : found[part];
    return text;
  };
}
