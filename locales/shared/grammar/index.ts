// Makes a locale's `keys` from a grammar: it undoes every inflection that fits a word, and gives
// the lemmas that the word may have. Steps follow each other as the continuation classes of lexc do.
import { type Classes, compileRule, endingsOf, parseRules, type Undo } from './rules.js';

/** One slot of a word, such as its case ending. Steps are undone from the outside in. */
export interface Step<Name extends string = string> {
  /** Lines such as `-y: -ies -ied` and `go: went gone`. */
  readonly rules: readonly string[];
  /** The steps that are tried on what this one leaves. */
  readonly next?: readonly Name[];
  /** The fewest letters that `-` stands for. 2 by default. */
  readonly minStem?: number;
  /** It is only tried after a step that names it. */
  readonly isInner?: true;
  /** What it leaves is no word yet, and is only passed on to the next steps. */
  readonly isPartial?: true;
  /** Of the rules that fit, only those with the longest ending count. */
  readonly takesLongest?: true;
}

export interface Grammar<Name extends string = string> {
  readonly classes?: Classes;
  readonly steps: { readonly [Key in Name]: Step<NoInfer<Name>> };
}

/** Each key costs an index time and memory. Those of the first steps are kept. */
const MAX_KEYS = 16;
const MAX_DEPTH = 8;

/** A trie of endings, from a word's last letter on. */
interface Ending {
  readonly longer: Map<number, Ending>;
  readonly undos: Undo[];
}

const newEnding = (): Ending => ({ longer: new Map(), undos: [] });

function fileRules({ rules, minStem = 2 }: Step, classes: Classes): Ending {
  const root = newEnding();
  for (const rule of parseRules(rules)) {
    // Most rules are never needed for a short text, so each is compiled on first use.
    let compiled: Undo | undefined;
    const undo: Undo = (word) => {
      compiled ??= compileRule(rule, classes, minStem);
      return compiled(word);
    };
    for (const ending of endingsOf(rule.form, classes)) {
      let node = root;
      for (let at = ending.length - 1; at >= 0; at--) {
        const code = ending.charCodeAt(at);
        const child = node.longer.get(code) ?? newEnding();
        node.longer.set(code, child);
        node = child;
      }
      node.undos.push(undo);
    }
  }
  return root;
}

/** What the rules at a node and below it make of a word, those with the longest ending first. */
function undoAll(word: string, node: Ending, length: number, takesLongest = false): string[] {
  const longer = node.longer.get(word.charCodeAt(word.length - 1 - length));
  const found = longer ? undoAll(word, longer, length + 1, takesLongest) : [];
  if (takesLongest && found.length > 0) return found;
  for (const undo of node.undos) {
    const lemma = undo(word);
    if (lemma && !found.includes(lemma)) found.push(lemma);
  }
  return found;
}

/** A locale's `keys`: the lemmas that a word may have by this grammar. */
export function lemmasBy<Name extends string>({
  classes = {},
  steps,
}: Grammar<Name>): (word: string) => string[] {
  const outer = (Object.keys(steps) as Name[]).filter((name) => !steps[name].isInner);
  const tries = new Map<Name, Ending>();

  function undoStep(word: string, name: Name): string[] {
    const root = tries.get(name) ?? fileRules(steps[name], classes);
    tries.set(name, root);
    return undoAll(word, root, 0, steps[name].takesLongest);
  }

  return (word) => {
    const lemmas: string[] = [];
    let open: [string, readonly Name[]][] = [[word, outer]];
    for (let depth = 0; depth < MAX_DEPTH && open.length > 0; depth++) {
      const deeper: typeof open = [];
      for (const [form, names] of open) {
        for (const name of names) {
          const { next, isPartial } = steps[name];
          for (const left of undoStep(form, name)) {
            if (!isPartial && left !== word && !lemmas.includes(left)) lemmas.push(left);
            if (next && deeper.length < 2 * MAX_KEYS) deeper.push([left, next]);
          }
        }
      }
      open = deeper;
    }
    return lemmas.slice(0, MAX_KEYS);
  };
}
