// Rebuilds data/zh-lexicon.ts.
import { WORD_CLASSES } from '../../locales/zh/lexicon.js';
import { writeData } from '../write-data.js';
import { bondsBy } from './bonds.js';
import { QUESTION_WORDS } from './current-words.js';
import type { JiebaWord } from './jieba.js';
import { packLexicon } from './pack-lexicon.js';
import { allWords, currentWords } from './words.js';

const MAX_WORD_LENGTH = 8;
/** jieba gives this frequency or less to the words that it has not counted. */
const UNCOUNTED = 3;
const MERGED_TAGS: Record<string, string> = {
  ...{ nrfg: 'nr', ng: 'n', j: 'nz', s: 'n', f: 'n', vg: 'v', vd: 'v', vi: 'v', l: 'i' },
  ...{ ad: 'a', an: 'a', ag: 'a', b: 'a', z: 'a', dg: 'd', df: 'd', q: 'm', mq: 'm', tg: 't' },
  ...{ c: 'p', u: 'p', uj: 'p', ul: 'p', uz: 'p', ug: 'p', uv: 'p', ud: 'p', y: 'p', rz: 'r' },
};

const classOf = (tag: string): number => Math.max(0, WORD_CLASSES.indexOf(MERGED_TAGS[tag] ?? tag));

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

const words = allWords.filter(isWorthKeeping);
const bondsOf = bondsBy(
  words,
  new Set([...currentWords.map(({ word }) => word), ...QUESTION_WORDS]),
);
const packed = packLexicon(words, { habitsOf: habitsOf(allWords), classOf, bondsOf });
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
console.log(`${words.length} words`);
