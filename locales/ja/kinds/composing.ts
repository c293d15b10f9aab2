// On the way to しんじゅく, an input method shows しんじゅk. A query reads that as two words or more.
import type { Split } from '../../../src/search/match/grade.js';
import type { QueryWord } from '../../../src/search/query/query.js';
import type { SearchWord } from '../../../src/search/query/search-word.js';
import { UNSPACED_RUN } from '../../../src/text/scan.js';

interface Consonants extends QueryWord {
  /** How many words stand before it with no space between. */
  follows?: number;
}

/** Consonants after kana. An input method may show them at full width. */
const PENDING = /[ぁ-ヺー](?:(?![aiueoａｉｕｅｏ])[a-zａ-ｚ]){1,3}$/;

/** Notes on the query's last word that it is a syllable in the making. Copies of the word keep that. */
export function noteComposing(words: readonly Consonants[], text: string): void {
  const tail = words.at(-1);
  if (!tail?.last || !PENDING.test(text)) return;
  let first = words.length - 1;
  let row = tail.text;
  while (words[first - 1]?.kind === UNSPACED_RUN && text.endsWith(words[first - 1].text + row))
    row = words[--first].text + row;
  tail.follows = words.length - 1 - first;
}

/** The words that an input method is still composing, if this is one of them. */
export function composedWith({ all, index }: SearchWord): Split | undefined {
  const end = all.length;
  const { follows } = all[end - 1].typed as Consonants;
  const first = end - 1 - (follows ?? 0);
  if (!follows || first < 0 || index < first) return undefined;
  const row = all.slice(first);
  if (row.some(({ typed }) => typed.literal)) return undefined;
  return { first, end, codes: row.flatMap(({ codes }) => codes) };
}
