// The rules of one step, filed by how their forms end, so that a word only meets those that may fit.
import {
  type Classes,
  compilePattern,
  compileSwap,
  type Ending,
  endingsOf,
  narrow,
  parseRules,
  type Rule,
  type Undo,
} from './rules.js';

/** An ending, read from a word's last letter on. */
interface Node {
  readonly shorter: Node | undefined;
  longer: Map<number, Node> | undefined;
  readonly rules: [Rule, Ending][];
  /** A short text meets few of the rules, so they are compiled on first use. */
  undos: readonly Undo[] | undefined;
}

const nodeAfter = (shorter?: Node): Node => ({
  shorter,
  longer: undefined,
  rules: [],
  undos: undefined,
});

const NONE: readonly string[] = [];

export class EndingTrie {
  readonly #root = nodeAfter();
  readonly #compile: (filed: [Rule, Ending]) => Undo;
  readonly #takesLongest: boolean;

  constructor(lines: readonly string[], classes: Classes, minStem: number, takesLongest: boolean) {
    const patterns = new Map<Rule, Undo>();
    this.#compile = ([rule, ending]) => {
      const swap = compileSwap(narrow(rule, ending), minStem);
      if (!swap && !patterns.has(rule)) patterns.set(rule, compilePattern(rule, classes, minStem));
      return swap ?? (patterns.get(rule) as Undo);
    };
    this.#takesLongest = takesLongest;
    for (const rule of parseRules(lines))
      for (const ending of endingsOf(rule.form, classes))
        this.#nodeOf(ending[0]).rules.push([rule, ending]);
  }

  #nodeOf(letters: string): Node {
    let node = this.#root;
    for (let at = letters.length - 1; at >= 0; at--) {
      node.longer ??= new Map();
      const child = node.longer.get(letters.charCodeAt(at)) ?? nodeAfter(node);
      node.longer.set(letters.charCodeAt(at), child);
      node = child;
    }
    return node;
  }

  /** What the rules make of a word, those with the longest ending first. */
  undo(word: string): readonly string[] {
    let longest = this.#root;
    for (let at = word.length - 1; at >= 0; at--) {
      const child = longest.longer?.get(word.charCodeAt(at));
      if (!child) break;
      longest = child;
    }
    let found = NONE;
    for (let node: Node | undefined = longest; node; node = node.shorter) {
      node.undos ??= node.rules.map(this.#compile);
      for (const undo of node.undos) {
        const lemma = undo(word);
        if (lemma && !found.includes(lemma)) found = [...found, lemma];
      }
      if (this.#takesLongest && found.length > 0) break;
    }
    return found;
  }
}
