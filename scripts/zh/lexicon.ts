// Rebuilds data/zh-lexicon.ts.
import { levelOf, type PackedLexicon, WORD_CLASSES } from '../../locales/zh/lexicon.js';
import { commonForm } from '../../locales/zh/scripts.js';
import { writeNumbers } from '../../src/digits.js';
import { writeData } from '../write-data.js';
import { bondsBy } from './bonds.js';
import { BRANDS, EVERYDAY_NOUNS, EVERYDAY_VERBS, QUESTION_WORDS } from './current-words.js';
import { type JiebaWord, readJieba } from './jieba.js';

interface Node {
  entry?: JiebaWord;
  readonly children: Map<number, Node>;
}

const MAX_WORD_LENGTH = 8;
/** jieba gives this frequency or less to the words that it has not counted. */
const UNCOUNTED = 3;
/** Enough for a current word to win against its parts. */
const CURRENT_FREQUENCY = 100;
const MERGED_TAGS: Record<string, string> = {
  ...{ nrfg: 'nr', ng: 'n', j: 'nz', s: 'n', f: 'n', vg: 'v', vd: 'v', vi: 'v', l: 'i' },
  ...{ ad: 'a', an: 'a', ag: 'a', b: 'a', z: 'a', dg: 'd', df: 'd', q: 'm', mq: 'm', tg: 't' },
  ...{ c: 'p', u: 'p', uj: 'p', ul: 'p', uz: 'p', ug: 'p', uv: 'p', ud: 'p', y: 'p', rz: 'r' },
};

const classOf = (tag: string): number => Math.max(0, WORD_CLASSES.indexOf(MERGED_TAGS[tag] ?? tag));

/** With variants merged: their frequencies add up, and the commonest gives the tag. */
function mergeVariants(words: readonly JiebaWord[]): JiebaWord[] {
  const merged = new Map<string, JiebaWord>();
  for (const { word, frequency, tag } of words.toSorted((a, b) => b.frequency - a.frequency)) {
    const form = [...word].map(commonForm).join('');
    if (form.length !== word.length) continue;
    const known = merged.get(form) ?? { word: form, frequency: 0, tag };
    merged.set(form, { ...known, frequency: known.frequency + frequency });
  }
  return [...merged.values()];
}

/** Most uncounted long entries are phrases and rare names, which cost space and help no cut. */
const isWorthKeeping = ({ word, frequency, tag }: JiebaWord): boolean =>
  word.length <= MAX_WORD_LENGTH &&
  (word.length <= 2 || frequency > UNCOUNTED || (word.length === 4 && tag === 'i'));

/**
 * For each character, in one byte: how often its words are foreign names, how often it starts a
 * Chinese name, how often it ends a longer word, and how often it is part of a number.
 */
function habitsOf(words: readonly JiebaWord[]): (character: string) => number {
  const counts = new Map<string, number[]>();
  for (const { word, tag } of words.filter(({ word }) => word.length > 1)) {
    [...word].forEach((character, at) => {
      const row = counts.get(character) ?? [0, 0, 0, 0, 0];
      const isThree = word.length === 3;
      const signs = [
        true,
        tag === 'nrt',
        tag === 'nr' && isThree && at === 0,
        isThree && at === 2 && tag !== 'nr',
        tag === 'm',
      ];
      counts.set(
        character,
        row.map((count, sign) => count + Number(signs[sign])),
      );
    });
  }
  return (character) => {
    const [all, foreign, surname, suffix, numeral] = counts.get(character) ?? [0, 0, 0, 0, 0];
    const grade = (count: number, limits: number[]): number =>
      limits.filter((limit) => count / (all + 10) > limit).length;
    return (
      grade(foreign, [0.02, 0.08, 0.2]) +
      4 * grade(surname, [0.05, 0.3]) +
      12 * grade(suffix, [0.08, 0.18, 0.3]) +
      48 * grade(numeral, [0.25])
    );
  };
}

/** The current words replace jieba's entries, and keep a frequency there that is higher. */
function withCurrent(words: readonly JiebaWord[], current: readonly JiebaWord[]): JiebaWord[] {
  const entries = new Map(words.map((entry) => [entry.word, entry]));
  for (const { word, frequency, tag } of current) {
    entries.set(word, {
      word,
      tag,
      frequency: Math.max(frequency, entries.get(word)?.frequency ?? 0),
    });
  }
  return [...entries.values()];
}

const current = mergeVariants(
  Object.entries({ nz: BRANDS, n: EVERYDAY_NOUNS, v: EVERYDAY_VERBS }).flatMap(([tag, list]) =>
    list.map((word) => ({ word, tag, frequency: CURRENT_FREQUENCY })),
  ),
);
const all = withCurrent(mergeVariants(readJieba()), current);
const words = all.filter(isWorthKeeping);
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

const bondsOf = bondsBy(words, new Set([...current.map(({ word }) => word), ...QUESTION_WORDS]));
const packed: PackedLexicon = {
  alphabet: alphabet.join(''),
  habits: writeNumbers(alphabet.map(habitsOf(all))),
  childCounts: writeNumbers(nodes.map(({ children }) => children.size)),
  labelSteps: writeNumbers(labelSteps),
  levels: writeNumbers(nodes.map(({ entry }) => (entry ? levelOf(entry.frequency) : 0))),
  classes: writeNumbers(nodes.flatMap(({ entry }) => (entry ? classOf(entry.tag) : []))),
  bonds: writeNumbers(nodes.flatMap(({ entry }) => (entry ? bondsOf(entry.word) : []))),
};
writeData(
  {
    file: 'zh-lexicon',
    notice: `Made by scripts/zh/lexicon.ts from jieba's dictionary in @node-rs/jieba (MIT),
      and from scripts/zh/current-words.ts.`,
    type: ['PackedLexicon', 'locales/zh/lexicon.js'],
    name: 'packedLexicon',
  },
  packed,
);
console.log(`${words.length} words in ${nodes.length} nodes`);
