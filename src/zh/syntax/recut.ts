import { WORD_CLASSES } from '../../../locales/zh/lexicon.js';
import { getLexicon } from '../../../locales/zh/shared.js';
import type { CutText } from '../words.js';

/** The level in the lexicon from which a character is an everyday word. */
const EVERYDAY = 15;

/** The level up to which the lexicon has a word without having counted it. */
const UNCOUNTED = 2;

/** What the lexicon has on a word. Its level is 0 if it has nothing. */
function lookUp(word: string): { level: number; wordClass: string } {
  const lexicon = getLexicon();
  const [first, ...rest] = Array.from(word, (character) => lexicon.ids[character.charCodeAt(0)]);
  const node = rest.reduce((parent, id) => parent && lexicon.child(parent, id), first);
  return { level: lexicon.levels[node], wordClass: WORD_CLASSES[lexicon.classes[node]] };
}

function everydayClass(word: string): string | undefined {
  const { level, wordClass } = lookUp(word);
  return level >= EVERYDAY ? wordClass : undefined;
}

export const isEverydayNoun = (word: string): boolean => everydayClass(word) === 'n';
export const mayBeVerb = (word: string): boolean => lookUp(word).wordClass.startsWith('v');

/** Whether a word is a verb and its noun that the lexicon has no entry for (吃鱼, 狗咬), or 把 and a noun. */
function isPhrase(word: string): boolean {
  if (word.length !== 2) return false;
  if (word[0] === '把') return /[门門书書钱錢车車水饭飯]/.test(word[1]);
  const classes = `${everydayClass(word[0])} ${everydayClass(word[1])}`;
  const { level } = lookUp(word);
  return (classes === 'v n' && level <= UNCOUNTED) || (classes === 'n v' && level === 0);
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
