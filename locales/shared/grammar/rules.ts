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

/** Every word that has this form ends with one of these. */
export function endingsOf(form: string, classes: Classes): string[] {
  let endings = [''];
  for (const sign of [...form.slice(form.indexOf(STEM) + 1)].reverse()) {
    const members = CLASS.test(sign) ? membersOf(sign, classes) : [sign];
    if (sign === '=' || endings.length * members.length > MAX_ENDINGS) break;
    endings = endings.flatMap((ending) => members.map((member) => member + ending));
  }
  return endings;
}

/** Gives the lemma of a word that has the rule's form. */
export type Undo = (word: string) => string | undefined;

/** A class or the stem that stands on both sides is the same text on both, in the same order. */
export function compileRule({ lemma, form }: Rule, classes: Classes, minStem: number): Undo {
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
