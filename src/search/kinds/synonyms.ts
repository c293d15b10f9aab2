// Matches the `synonyms` option. A phrase may be typed in any form, unfinished or with a typo.
import { idsIn } from '../../arrays.js';
import { codePoints } from '../../text/characters.js';
import type { Locale } from '../../text/locale.js';
import { scanRuns } from '../../text/scan.js';
import { Dictionary } from '../../trie/dictionary.js';
import { MAX_EDIT_WORD_LENGTH } from '../../trie/edit-automaton.js';
import { packTrie } from '../../trie/pack.js';
import { check, isRecord, type Rule, STRINGS } from '../../validate.js';
import { formsOf, type Term, termOf } from '../analysis/terms.js';
import type { Kind } from '../match/kind.js';
import type { SearchWord } from '../query/search-word.js';
import type { Synonyms } from '../types.js';
import { type Paraphrase, paraphrasing } from './paraphrases.js';
import { mayBeMistyped } from './typos.js';

// These qualities rank below a prefix match and a typo match of the typed word, respectively.
const STARTED = 50;
const MISTYPED = 32;
/** Shorter text would match too many phrases as a prefix or with a typo. */
const MIN_STARTED = 3;
const MIN_MISTYPED = 5;
/** A prefix of more than this many keys is too ambiguous to select a phrase. */
const MAX_STARTED = 6;

const isPhrases = (value: unknown): boolean => STRINGS[0]([value].flat());
const GROUP: Rule = [
  (value) => (isRecord(value) ? isPhrases(value.from) && isPhrases(value.to) : STRINGS[0](value)),
  'an array of strings, or an object with "from" and "to"',
];

/** Returns a phrase's keys: `head`, which has the earlier words, plus each form of the last. */
const keysOf = (head: string, last: Term, locale: Locale): string[] =>
  [last.key, ...formsOf(last, locale)].map((form) => head + form);

export const synonymsOf = (groups: Synonyms, locale: Locale): Kind =>
  paraphrasing('synonym', paraphrasesBy(groups, locale, true));

/**
 * Returns a function that finds a query's synonyms. With `guesses`, a phrase may also be
 * unfinished or mistyped.
 */
export function paraphrasesBy(
  groups: Synonyms,
  locale: Locale,
  guesses: boolean,
): (words: readonly SearchWord[]) => Paraphrase[] {
  const keys: string[] = [];
  // For each key, its phrase and the synonyms of that phrase.
  const entries: [phrase: string, others: readonly string[]][] = [];
  let longest = 0;
  for (const group of groups) {
    check('Each of "synonyms"', group, GROUP, 'INVALID_OPTION');
    const [from, to] = 'from' in group ? [[group.from].flat(), [group.to].flat()] : [group, group];
    const sources = new Set(from);
    // Phrases that are only in `to` are stored too, so that they are not read as typos of others.
    for (const phrase of new Set([...from, ...to])) {
      const terms: Term[] = [];
      scanRuns(phrase, (start, end) => terms.push(termOf(phrase.slice(start, end), locale)));
      longest = Math.max(longest, terms.length);
      const last = terms.pop();
      const head = terms.map(({ key }) => `${key} `).join('');
      for (const key of last ? keysOf(head, last, locale) : []) {
        keys.push(key);
        entries.push([phrase, sources.has(phrase) ? to : []]);
      }
    }
  }
  const { trie, order } = packTrie(keys);
  const phrases = new Dictionary(trie);

  /** Returns the id ranges of the phrases that match the words, with a quality for a guess. */
  function lookUp(head: string, word: SearchWord): [ranges: readonly number[], quality?: number][] {
    const forms = keysOf(head, word.term, locale).map(codePoints);
    const found: ReturnType<typeof lookUp> = [[phrases.equalTo(forms)]];
    if (!guesses) return found;
    const [codes] = forms;
    const { from, equalEnd, end } = phrases.withPrefix(codes);
    if (word.typed.last && codes.length >= MIN_STARTED && end - equalEnd <= MAX_STARTED)
      found.push([[equalEnd, end], STARTED]);
    // A known phrase is never treated as a typo of another.
    const mayHaveTypo = from === equalEnd && mayBeMistyped(word) && codes.length >= MIN_MISTYPED;
    if (mayHaveTypo && codes.length <= MAX_EDIT_WORD_LENGTH)
      found.push([phrases.near(codes, 1).whole[1], MISTYPED]);
    return found;
  }

  return (all) => {
    const found = new Map<string, Paraphrase>();
    for (let first = 0; first < all.length; first++) {
      let head = '';
      for (let end = first + 1; end <= Math.min(all.length, first + longest); end++) {
        for (const [ranges, quality] of lookUp(head, all[end - 1])) {
          for (const [phrase, others] of idsIn(ranges).map((id) => entries[order[id]])) {
            for (const text of others) {
              const name = `${first} ${end} ${text}`;
              if (text !== phrase && !found.has(name))
                found.set(name, { first, end, text, quality });
            }
          }
        }
        head += `${all[end - 1].term.key} `;
        if (!guesses && phrases.withPrefix(codePoints(head)).end === 0) break;
      }
    }
    return [...found.values()];
  };
}
