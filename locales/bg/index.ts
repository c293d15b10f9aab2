import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { foldExcept } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  аз ти той тя то ние вие те ме го я ни ви ги му им се си този тази това тези който която което
  които кой какво къде как кога съм е сме сте са беше бяха ще да не и или но а че ако като
  защото в във на с със за от до по при към без през между мен теб него нея нас вас тях мой моя
  твой негов неин наш ваш техен свой своя онзи всички всеки кое защо тук там бях бе бил била
  били бъде би ли нито също само вече още така тогава обаче докато над под пред след около чрез
  срещу`;

type Rewrite = readonly [ending: RegExp, replacement: string];

// After Savoy's light stemmer. Each look-behind is the least that must be left of a word.
const ARTICLE = /(?<=.{4})(?:ият|ия|ът|т[аео])$|(?<=.{3})ят$/;
const ENDINGS: readonly Rewrite[] = [
  [/(?<=.{4})еве$/, 'й'],
  [/(?<=.{3}о)вци$|(?<=.{4})(?:ове|та)$|(?<=.{3})(?:ища|и)$/, ''],
  [/(?<=.{3})[аео]?я?$/, ''],
  // A vowel that drops out before an ending: верен and верни, център and центрове.
  [/(?<=.{3})ен$/, 'н'],
  [/(?<=.{4})ъ(.)$/, '$1'],
];
/** What a plural may have changed. Only a lexicon could tell вестници from страници. */
const SINGULARS: readonly Rewrite[] = [
  [/(?<=.{3})ци$/, 'к'],
  [/(?<=.{3})зи$/, 'г'],
  [/(?<=.{3})си$/, 'х'],
  [/(?<=.{3})е(.)и$/, 'я$1'],
];

const withoutEndings = (word: string): string =>
  ENDINGS.reduce((rest, [ending, replacement]) => rest.replace(ending, replacement), word);

function singularsOf(word: string): string[] {
  const bare = word.replace(ARTICLE, '');
  return SINGULARS.filter(([ending]) => ending.test(bare)).map(([ending, replacement]) =>
    withoutEndings(bare.replace(ending, replacement)),
  );
}

/** The locale for Bulgarian. It treats `й` as a separate letter from `и`. */
export const bg: Locale = defineLanguage(
  {
    code: 'bg',
    ampersand: ['и'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: (word) => withoutEndings(word.replace(ARTICLE, '')),
    keys: (word) => [...singularsOf(word), ...lemmasOf(word)],
    fold: foldExcept('й'),
  },
  kinds,
);
