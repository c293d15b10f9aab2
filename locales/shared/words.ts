import { appendTo } from '../../src/arrays.js';

/** From an irregular form to the words or roots that it may belong to. */
export type FormTable = ReadonlyMap<string, readonly string[]>;
export type FormPair = readonly [form: string, base: string];

const MAX_FORM_LENGTH = 12;

/** The words of a list that is written as running text. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Reads groups between commas, each a base and then its forms: `go went gone, see saw seen`. */
export function groups(text: string): FormPair[] {
  return text.split(',').flatMap((group) => {
    const [base, ...forms] = words(group);
    return forms.map((form): FormPair => [form, base]);
  });
}

export function toTable(pairs: readonly FormPair[]): FormTable {
  const table = new Map<string, string[]>();
  for (const [form, base] of pairs) appendTo(table, form, base);
  return table;
}

/** Looks up each end of a word, so that compounds need no entry: `undertook` gives `undertake`. */
export function replaceEnds(word: string, table: FormTable, allowedStart: RegExp): string[] {
  const found: string[] = [];
  for (let cut = Math.max(0, word.length - MAX_FORM_LENGTH); cut < word.length - 1; cut++) {
    const bases = table.get(word.slice(cut));
    if (!bases) continue;
    const start = word.slice(0, cut);
    if (allowedStart.test(start)) found.push(...bases.map((base) => start + base));
  }
  return found;
}
