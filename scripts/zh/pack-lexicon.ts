import { levelOf, type PackedLexicon } from '../../locales/zh/lexicon.js';
import { writeNumbers } from '../../src/digits.js';
import type { JiebaWord } from './jieba.js';

interface Node {
  entry?: JiebaWord;
  readonly children: Map<number, Node>;
}

/** What only a model reads in a lexicon. */
interface Traits {
  readonly habitsOf: (character: string) => number;
  readonly classOf: (tag: string) => number;
  readonly bondsOf: (word: string) => number;
}

const NO_TRAITS: Traits = { habitsOf: () => 0, classOf: () => 0, bondsOf: () => 0 };

export function packLexicon(
  words: readonly JiebaWord[],
  { habitsOf, classOf, bondsOf }: Traits = NO_TRAITS,
): PackedLexicon {
  const uses = new Map<string, number>();
  for (const character of words.flatMap(({ word }) => [...word])) {
    uses.set(character, (uses.get(character) ?? 0) + 1);
  }
  const alphabet = [...uses].sort((a, b) => b[1] - a[1]).map(([character]) => character);
  const ids = new Map(alphabet.map((character, id) => [character, id]));

  const nodes: Node[] = alphabet.map(() => ({ children: new Map() }));
  for (const entry of words) {
    const [first, ...rest] = [...entry.word].map((character) => ids.get(character) as number);
    let node = nodes[first];
    for (const id of rest) {
      if (!node.children.has(id)) node.children.set(id, { children: new Map() });
      node = node.children.get(id) as Node;
    }
    node.entry = entry;
  }
  const labelSteps: number[] = [];
  // The loop reaches the nodes that it appends, which puts them level by level.
  for (const { children } of nodes) {
    let previous = -1;
    for (const [id, child] of [...children].sort(([a], [b]) => a - b)) {
      labelSteps.push(id - previous - 1);
      nodes.push(child);
      previous = id;
    }
  }

  return {
    alphabet: alphabet.join(''),
    habits: writeNumbers(alphabet.map(habitsOf)),
    childCounts: writeNumbers(nodes.map(({ children }) => children.size)),
    labelSteps: writeNumbers(labelSteps),
    levels: writeNumbers(nodes.map(({ entry }) => (entry ? levelOf(entry.frequency) : 0))),
    classes: writeNumbers(nodes.flatMap(({ entry }) => (entry ? classOf(entry.tag) : []))),
    bonds: writeNumbers(nodes.flatMap(({ entry }) => (entry ? bondsOf(entry.word) : []))),
  };
}
