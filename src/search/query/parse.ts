// Parses the text of a query into words, required phrases and excluded phrases.
import { classAt, EMOJI, UNSPACED } from '../../text/characters.js';
import { isStopword } from '../../text/locale.js';
import { scanRuns, UNSPACED_RUN } from '../../text/scan.js';
import type { FieldSchema } from '../field.js';
import type { MatchMode } from '../types.js';
import { cutIfUnknown, tokensOf } from './cut.js';
import { type Finds, MAX_RANKED_WORDS, type Query, type QueryWord, wordWith } from './query.js';

// Matches a quoted phrase with an optional minus sign, a word with a minus sign, or plain text.
const CLAUSE = /(?<=^|\s)(-?)["“„]([^"“”„]*)["“”]|(?<=^|\s)-(\S+)|\S+/g;

// Symbols that belong to a name and are not punctuation: `#design`, `--watch`, `20%`, `B-`.
const SYMBOLS_BEFORE = /(?<!\S)[-+#@.]{1,2}$/;
const SYMBOL_AFTER = /^[-%°♯♭](?!\S)/;

/** The words of a longer query get fewer tries each, which limits the work in a very long value. */
const ALL_TRIES = 2 ** 20;
const MIN_TRIES = 4096;
/** Each attempted split costs a search. After this many, the rest are assumed to find nothing. */
const MAX_CUTS = 128;

/** Parses a query. Without `finds`, only text without spaces is split further, by the locale. */
export function parseQuery(
  text: string,
  fields: readonly FieldSchema[],
  { syntax, match }: { syntax: boolean; match: MatchMode },
  finds?: Finds,
): Query {
  const tries = Math.max((ALL_TRIES / text.length) | 0, MIN_TRIES);
  const required: QueryWord[][] = [];
  const excluded: QueryWord[][] = [];
  const typed = syntax ? [] : readWords(text, false, tries);
  for (const [plain, minus, quoted, negated] of syntax ? text.matchAll(CLAUSE) : []) {
    const phrase = quoted ?? negated;
    const found = readWords(phrase ?? plain, phrase !== undefined, tries);
    if (found.length === 0) continue;
    if (minus || negated) excluded.push(found);
    else typed.push(...found);
    if (quoted && !minus) required.push(found);
  }

  // All fields share one split of the query, so the first field's locale decides it.
  const [{ locale }] = fields;
  const words: QueryWord[] = [];
  let cutsLeft = MAX_CUTS;
  for (const word of typed) {
    word.last = word === typed.at(-1);
    if (words.length >= MAX_RANKED_WORDS || word.literal) words.push(word);
    else if (finds)
      words.push(
        ...cutIfUnknown(
          word,
          locale,
          match,
          (parts) => cutsLeft-- > 0 && finds(parts.slice(0, MAX_RANKED_WORDS)),
        ),
      );
    else words.push(...(word.kind === UNSPACED_RUN ? tokensOf(word, locale) : [word]));
  }
  markStopwords(words, fields);
  if (match === 'all') {
    for (const word of words.slice(MAX_RANKED_WORDS)) if (!word.optional) required.push([word]);
  }
  return { words: words.slice(0, MAX_RANKED_WORDS), required, excluded };
}

function readWords(text: string, literal: boolean, tries: number): QueryWord[] {
  const words: QueryWord[] = [];
  const isInPath = /[/\\]/.test(text);
  scanRuns(
    text,
    (start, end, kind) => {
      const leadsRun = classAt(text, end) === UNSPACED;
      const word = text.slice(start, end);
      const before = SYMBOLS_BEFORE.exec(text.slice(0, start).slice(-3))?.[0] ?? '';
      const after = SYMBOL_AFTER.exec(text.slice(end, end + 2))?.[0] ?? '';
      words.push(
        wordWith({
          text: word,
          marked: before || after ? (before + word + after).toLowerCase() : '',
          kind,
          literal,
          leadsRun,
          isInPath,
          tries,
        }),
      );
    },
    !literal,
  );
  return words;
}

/** Makes stopwords and symbols optional, unless that would leave no word to search for. */
function markStopwords(words: readonly QueryWord[], fields: readonly FieldSchema[]): void {
  const isMinor = ({ text, literal, optional }: QueryWord): boolean =>
    optional ||
    classAt(text, 0) > EMOJI ||
    (!literal && fields.some(({ locale }) => isStopword(text, locale)));
  if (words.slice(0, MAX_RANKED_WORDS).every(isMinor)) return;
  for (const word of words) word.optional = isMinor(word);
}
