// Rebuilds data/zh-light-lexicon.ts.
import { packedPinyin } from '../../data/zh-pinyin.js';
import { LONE_FREQUENCY } from '../../locales/zh/lexicon.js';
import { commonForm } from '../../locales/zh/scripts.js';
import { STOPWORDS } from '../../locales/zh/stopwords.js';
import { writeData } from '../write-data.js';
import { QUESTION_WORDS } from './current-words.js';
import { packLexicon } from './pack-lexicon.js';
import { allWords, currentWords } from './words.js';

/** This many of the commonest words are kept, beside those that are needed. */
const COMMON_WORDS = 22_000;
const MAX_WORD_LENGTH = 4;
/** Longer phrases are idioms, which are kept only if they are common. */
const MAX_NEEDED_PHRASE_LENGTH = 3;

// A phrase settles the readings of its characters only if it is not cut.
const phrases = packedPinyin.phrases.replace(/\d/g, '').split('|');
const needed = new Set(
  [
    ...phrases.filter(({ length }) => length <= MAX_NEEDED_PHRASE_LENGTH),
    ...STOPWORDS,
    ...QUESTION_WORDS,
    ...currentWords.map(({ word }) => word),
  ].map((word) => [...word].map(commonForm).join('')),
);

const longer = allWords
  .filter(({ word }) => word.length > 1 && (word.length <= MAX_WORD_LENGTH || needed.has(word)))
  .sort((a, b) => b.frequency - a.frequency)
  .filter(({ word }, rank) => rank < COMMON_WORDS || needed.has(word));
const alphabet = new Set(longer.flatMap(({ word }) => [...word]));
const characters = allWords
  .filter(({ word }) => word.length === 1 && (alphabet.has(word) || needed.has(word)))
  // A stopword that was joined to a name would be no stopword.
  .map((entry) =>
    STOPWORDS.includes(entry.word)
      ? { ...entry, frequency: Math.max(entry.frequency, LONE_FREQUENCY) }
      : entry,
  );
writeData(
  {
    file: 'zh-light-lexicon',
    notice: `Made by scripts/zh/light-lexicon.ts from jieba's dictionary in @node-rs/jieba (MIT),
      and from scripts/zh/current-words.ts.`,
    type: ['PackedLexicon', 'locales/zh/lexicon.js'],
    name: 'packedLightLexicon',
  },
  packLexicon([...characters, ...longer]),
);
console.log(`${longer.length} words of ${alphabet.size} characters`);
