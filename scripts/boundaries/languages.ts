import { JAPANESE } from '../../locales/ja/units.js';
import { THAI } from '../../locales/th/units.js';
import type { Sentence } from './corpus.js';
import { JAPANESE_WORDS } from './japanese-words.js';
import type { Language } from './learn.js';
import { THAI_WORDS } from './thai-words.js';

const NOUNS = ['NOUN', 'PROPN'];
const PREDICATES = ['VERB', 'ADJ'];

/** Each row of words that starts with one of `first` and goes on with `rest`. */
function phrasesOf(
  { words, tags }: Sentence,
  first: readonly string[],
  rest: readonly string[],
): string[][] {
  const phrases: string[][] = [];
  for (let from = 0, to = 1; from < words.length; from = to++) {
    if (!first.includes(tags[from])) continue;
    while (rest.includes(tags[to])) to++;
    phrases.push(words.slice(from, to));
  }
  return phrases;
}

const inHiragana = (katakana: string): string =>
  katakana.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

function japaneseQueries(sentence: Sentence): string[][] {
  const nouns = phrasesOf(sentence, NOUNS, []);
  return [
    ...phrasesOf(sentence, NOUNS, NOUNS),
    ...phrasesOf(sentence, PREDICATES, ['AUX', 'SCONJ']),
    ...nouns.filter(([noun]) => noun.length > 2),
    // Names and dishes are often in hiragana, which in a treebank is mostly particles and endings.
    ...nouns.filter(([noun]) => /^[ァ-ヶ]{2,5}$/.test(noun)).map((noun) => noun.map(inHiragana)),
  ];
}

export const LANGUAGES: Readonly<Record<string, Language>> = {
  ja: {
    script: JAPANESE,
    source: 'UD_Japanese-GSD (7bc2011)',
    listed: JAPANESE_WORDS,
    queriesOf: japaneseQueries,
    settings: { epochs: 15, margin: 48, dropout: 20, scale: 0.6, minSpread: 4, minWeight: 1 },
  },
  th: {
    script: THAI,
    source: 'UD_Thai-TUD (58c2058)',
    listed: THAI_WORDS,
    queriesOf: (sentence) => phrasesOf(sentence, NOUNS, NOUNS),
    settings: { epochs: 20, margin: 48, dropout: 30, scale: 0.4, minSpread: 6.2, minWeight: 1 },
  },
};
