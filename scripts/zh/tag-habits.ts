import type { ChineseLexicon } from '../../locales/zh/lexicon.js';
import { writeNumbers } from '../../src/digits.js';
import type { LabelDictionary } from '../../src/zh/labelling/sequence-model.js';
import { labelsOf } from '../../src/zh/labelling/tag-choices.js';
import { GRADE_BITS, habitOf } from '../../src/zh/labelling/tag-habits.js';
import { WORD_TAGS, type WordTag } from '../../src/zh/tags.js';
import type { JiebaWord } from './jieba.js';
import { countTags, groupWords, type TaggedSentence } from './tagged-corpus.js';

/** A word has a tag often if it has it more than this. */
const OFTEN = 0.1;

export function toWordHabits(sentences: readonly TaggedSentence[]): LabelDictionary {
  const habits = new Map<string, number>();
  for (const [word, byTag] of countTags(sentences)) {
    const ranked = [...byTag].sort((a, b) => b[1] - a[1]);
    const total = ranked.reduce((sum, [, count]) => sum + count, 0);
    const often = ranked.filter(([, count]) => count > total * OFTEN).map(([tag]) => tag);
    habits.set(word, habitOf(labelsOf(often), WORD_TAGS.indexOf(ranked[0][0] as WordTag)));
  }
  return groupWords(habits);
}

/** jieba's tags for verbs, names and modifiers, and the shares of them that earn a grade. */
const GRADES: readonly (readonly [tags: RegExp, shares: readonly number[]])[] = [
  [/^v/, [0.1, 0.3, 0.55]],
  [/^n[rstz]/, [0.1, 0.3, 0.55]],
  [/^[abdz]/, [0.1, 0.3]],
];
/** Added to a character's total, so that one word or two earn no high grade. */
const DOUBT = 8;

/** Each character's leaning, by the words of two characters that have it at `offset`. */
export function toLeanings(
  words: readonly JiebaWord[],
  { ids, habits }: ChineseLexicon,
  offset: number,
): string {
  const byCharacter = Array.from(habits, (): JiebaWord[] => []);
  for (const entry of words) {
    const id = ids[entry.word.charCodeAt(offset)];
    if (entry.word.length === 2 && id > 0) byCharacter[id].push(entry);
  }
  const weigh = (entries: readonly JiebaWord[]): number =>
    entries.reduce((sum, { frequency }) => sum + Math.log(1 + frequency), 0);
  return writeNumbers(
    byCharacter.map((entries) =>
      GRADES.reduceRight((leaning, [tags, shares]) => {
        const share = weigh(entries.filter(({ tag }) => tags.test(tag))) / (weigh(entries) + DOUBT);
        return (leaning << GRADE_BITS) | shares.filter((least) => share > least).length;
      }, 0),
    ),
  );
}
