import type { QueryWord } from '../../src/search/query/query.js';
import type { Range } from '../../src/text/scan.js';

/** Where each of a query's words stands in the text that was typed. */
export function rangesOfWords(words: readonly QueryWord[], text: string): Range[] {
  let end = 0;
  return words.map((word) => {
    const start = text.indexOf(word.text, end);
    end = start + word.text.length;
    return [start, end];
  });
}
