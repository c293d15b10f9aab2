import { WORD_CLASSES } from '../../../locales/zh/lexicon.js';
import { getLexicon } from '../../../locales/zh/shared.js';
import type { CutText } from '../words.js';

/** The level in the lexicon from which a character is an everyday word. */
const EVERYDAY = 15;

/** The lexicon's class of a character, if it is an everyday word. */
function classOf(character: string): string | undefined {
  const { ids, levels, classes } = getLexicon();
  const id = ids[character.charCodeAt(0)];
  return levels[id] >= EVERYDAY ? WORD_CLASSES[classes[id]] : undefined;
}

export const isEverydayNoun = (character: string): boolean => classOf(character) === 'n';

/** Whether a word is a verb and its noun that the lexicon has no entry for (吃鱼, 狗咬), or 把 and a noun. */
function isPhrase(word: string): boolean {
  if (word.length !== 2) return false;
  if (word[0] === '把') return /[门門书書钱錢车車水饭飯]/.test(word[1]);
  const lexicon = getLexicon();
  const node = lexicon.child(lexicon.ids[word.charCodeAt(0)], lexicon.ids[word.charCodeAt(1)]);
  return (
    lexicon.levels[node] === 0 && ['v n', 'n v'].includes(`${classOf(word[0])} ${classOf(word[1])}`)
  );
}

/** 本书 after a number is a measure word and its noun. */
const isCounted = (before: string | undefined, word: string): boolean =>
  /^[一二两兩三四五六七八九十几幾这這那哪\d]+$/.test(before ?? '') &&
  /^[本只隻条條张張杯碗].$/.test(word) &&
  isEverydayNoun(word[1]);

/** The segmenter takes such phrases for new words, and a clause then loses its verb. */
export function recut({ text, words, starts }: CutText): CutText {
  const cut = { text, words: [] as string[], starts: [] as number[] };
  words.forEach((word, at) => {
    (isPhrase(word) || isCounted(words[at - 1], word) ? [...word] : [word]).forEach(
      (piece, offset) => {
        cut.words.push(piece);
        cut.starts.push(starts[at] + offset);
      },
    );
  });
  return cut;
}
