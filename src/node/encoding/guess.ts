// Text that is not Unicode bears no mark of its encoding. So each code page reads a sample, and the
// reading that is likeliest as text in one of that page's languages wins.
import iconv from 'iconv-lite';
import { CODE_PAGES, type CodePage, DEFAULT_PAGE, widestOf } from './code-pages.js';
import { normalize } from './letters.js';
import { sampleOf } from './sample.js';
import { shapeOf } from './shape-costs.js';
import { wordCosts } from './word-costs.js';

export interface Guess {
  /** The likeliest first, and then those that read the text in another way and nearly as well. */
  readonly encodings: readonly string[];
  readonly isTie: boolean;
}

/** A list has a main language, and this is the cost of a word from another. */
const FOREIGN_WORD = 4;
const BORROWED_WORD = 8;
const ASCII_WORD = 2;
/** ASCII words may be a header or another column, so their say in the language is bounded. */
const CONTEXT_SHARE = 0.6;
const MAX_CONTEXT_COST = 6;
/** Leads below which a reading is no better than the next, and below which the next is named. */
const TIE = 1;
const CLOSE = 4;
/** Beyond this cost for each byte, a reading is no text in any language. */
const MAX_COST_PER_BYTE = 7;

const LATIN_PAGES = /^windows-125[02478]$/;
const LATIN = [
  ...new Set(
    CODE_PAGES.flatMap(({ name, languages }) => (LATIN_PAGES.test(name) ? languages : [])),
  ),
];

/** No encodings means that none makes text of the bytes. */
export function guessEncoding(bytes: Buffer): Guess {
  const { stretches, context } = sampleOf(bytes);
  const sample = Buffer.from(stretches.join(' '), 'latin1');
  const contextCosts = costsOfContext(context);
  const readings = CODE_PAGES.map((page) => {
    const text = iconv.decode(sample, widestOf(page.name));
    return { page, text, cost: page.cost + costOfReading(text, page, contextCosts) };
  }).sort((a, b) => a.cost - b.cost);
  const [best] = readings;
  if (best.cost > MAX_COST_PER_BYTE * (sample.length + 2)) return { encodings: [], isTie: false };

  // Pages that give the same text are no rivals.
  const close = readings.filter(
    ({ text, cost }, at) =>
      cost < best.cost + CLOSE && readings.findIndex((other) => other.text === text) === at,
  );
  const tied = close.filter(({ cost }) => cost < best.cost + TIE);
  const favourite = tied.find(({ text }) => text === iconv.decode(sample, DEFAULT_PAGE.name));
  const others = close.filter((reading) => reading !== favourite).map(({ page }) => page.name);
  return favourite
    ? { encodings: [DEFAULT_PAGE.name, ...others], isTie: false }
    : { encodings: others, isTie: tied.length > 1 };
}

/** By language: how much worse it fits the words than the best one does. */
function costsOfContext(words: readonly string[]): Map<string, number> {
  const totals = LATIN.map(() => 0);
  for (const word of words) addWord(totals, wordCosts(word, LATIN));
  const least = Math.min(...totals);
  return new Map(
    LATIN.map((code, at) => [
      code,
      Math.min(CONTEXT_SHARE * (totals[at] - least), MAX_CONTEXT_COST),
    ]),
  );
}

function costOfReading(
  text: string,
  { languages }: CodePage,
  contextCosts: ReadonlyMap<string, number>,
): number {
  const totals = languages.map((code) => contextCosts.get(code) ?? 0);
  let shared = 0;
  for (const stretch of text.split(' ')) {
    const { words, cost } = shapeOf(stretch);
    shared += cost;
    for (const word of words.map(normalize)) {
      // Every page has ASCII, and every language borrows such words.
      const asBorrowed = /^\p{sc=Latin}/u.test(word) ? latinCost(word) + BORROWED_WORD : Infinity;
      if (/^[a-z]+$/.test(word)) shared += latinCost(word) + ASCII_WORD;
      else addWord(totals, wordCosts(word, languages), asBorrowed);
    }
  }
  return shared + Math.min(...totals);
}

const latinCost = (word: string): number => Math.min(...wordCosts(word, LATIN));

function addWord(totals: number[], costs: readonly number[], most = Infinity): void {
  const asForeign = Math.min(Math.min(...costs) + FOREIGN_WORD, most);
  costs.forEach((cost, at) => {
    totals[at] += Math.min(cost, asForeign);
  });
}
