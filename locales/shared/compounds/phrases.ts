// A phrase for the compound that its words make: `Wagen für Kinder` for Kinderwagen.
import { type Paraphrase, paraphrasing } from '../../../src/search/kinds/paraphrases.js';
import type { Kind } from '../../../src/search/match/kind.js';
import { WORDS_LACKING } from '../../../src/search/query/need.js';
import type { SearchWord } from '../../../src/search/query/search-word.js';
import { words } from '../words.js';

/** Just below the same words where they need no link. */
const QUALITY = 53;
const MIN_PART = 3;
/** As in `Tür des Hauses` and `Schuhe für die Kinder`. */
const MAX_STOPWORDS = 2;

const isPart = ({ isSpelt, codes, digits }: SearchWord): boolean =>
  isSpelt && digits === 0 && codes.length >= MIN_PART;

/** It tries many spellings, and so is a last resort. */
export function compoundPhrases(links: string): Kind {
  function compoundsOf({ term, field }: SearchWord, last: SearchWord): string[] {
    const firsts = new Set([term.spelling, field.locale.stem(term.spelling)]);
    return [...firsts].flatMap((first) =>
      ['', ...words(links)].map((link) => first + link + last.term.spelling),
    );
  }

  /** Neighbours keep their order. Stopwords between two words put the last part first. */
  function paraphrasesFrom(word: SearchWord): Paraphrase[] {
    const { all, index } = word;
    const next = all
      .slice(index + 1, index + 2 + MAX_STOPWORDS)
      .find(({ typed }) => !typed.optional);
    if (!next || !isPart(word) || !isPart(next)) return [];
    const texts = next.index === index + 1 ? compoundsOf(word, next) : compoundsOf(next, word);
    return texts.map((text) => ({ first: index, end: next.index + 1, text, quality: QUALITY }));
  }

  return { ...paraphrasing('split', (all) => all.flatMap(paraphrasesFrom)), when: WORDS_LACKING };
}
