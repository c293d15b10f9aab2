// The words that the lexicons are chosen from: jieba's, and the current ones that it lacks.
import { commonForm } from '../../locales/zh/scripts.js';
import { BRANDS, EVERYDAY_NOUNS, EVERYDAY_VERBS } from './current-words.js';
import { type JiebaWord, readJieba } from './jieba.js';

/** Enough for a current word to win against its parts. */
const CURRENT_FREQUENCY = 100;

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

export const currentWords = mergeVariants(
  Object.entries({ nz: BRANDS, n: EVERYDAY_NOUNS, v: EVERYDAY_VERBS }).flatMap(([tag, list]) =>
    list.map((word) => ({ word, tag, frequency: CURRENT_FREQUENCY })),
  ),
);
export const allWords = withCurrent(mergeVariants(readJieba()), currentWords);
