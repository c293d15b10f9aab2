// Makes a locale's `keys` from a grammar: it undoes every inflection that fits a word, and gives
// the lemmas that the word may have. Steps follow each other as the continuation classes of lexc do.
import { EndingTrie } from './ending-trie.js';
import type { Classes } from './rules.js';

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
const MIN_STEM = 2;

/** A step that is ready for use. */
interface Stage {
  readonly rules: EndingTrie;
  readonly isPartial: boolean;
  readonly next: Stage[];
}

function outerStagesOf({ classes = {}, steps }: Grammar): Stage[] {
  const stages = new Map<string, Stage>();
  const stageOf = (name: string): Stage => {
    const known = stages.get(name);
    if (known) return known;
    const { rules, next = [], minStem = MIN_STEM, isPartial, takesLongest } = steps[name];
    const trie = new EndingTrie(rules, classes, minStem, !!takesLongest);
    const stage: Stage = { rules: trie, isPartial: !!isPartial, next: [] };
    stages.set(name, stage);
    stage.next.push(...next.map(stageOf));
    return stage;
  };
  return Object.keys(steps).flatMap((name) => (steps[name].isInner ? [] : stageOf(name)));
}

/** A locale's `keys`: the lemmas that a word may have by this grammar. */
export function lemmasBy<Name extends string>(grammar: Grammar<Name>): (word: string) => string[] {
  let outer: readonly Stage[] | undefined;
  return (word) => {
    outer ??= outerStagesOf(grammar);
    const lemmas: string[] = [];
    let open = [{ form: word, stages: outer }];
    for (let depth = 0; depth < MAX_DEPTH && open.length > 0; depth++) {
      const deeper: typeof open = [];
      for (const { form, stages } of open) {
        for (const { rules, isPartial, next } of stages) {
          for (const left of rules.undo(form)) {
            const isNew = !isPartial && left !== word && !lemmas.includes(left);
            if (isNew && lemmas.length < MAX_KEYS) lemmas.push(left);
            if (next.length > 0 && deeper.length < 2 * MAX_KEYS)
              deeper.push({ form: left, stages: next });
          }
        }
      }
      open = deeper;
    }
    return lemmas;
  };
}
