// The caller's synonyms. They are looked up as a word is: in any form, unfinished, or with a typo.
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

// Each is below the quality of the typed word as a prefix, and with a typo.
const STARTED = 50;
const MISTYPED = 32;
/** A shorter start or word is near too many phrases to stand for any. */
const MIN_STARTED = 3;
const MIN_MISTYPED = 5;
/** A start that more keys have does not yet tell which phrase is meant. */
const MAX_STARTED = 6;

const isPhrases = (value: unknown): boolean => STRINGS[0]([value].flat());
const GROUP: Rule = [
  (value) => (isRecord(value) ? isPhrases(value.from) && isPhrases(value.to) : STRINGS[0](value)),
  'an array of strings, or an object with "from" and "to"',
];

/** A phrase's keys: its last word in each of its forms, behind a `head` of the words before it. */
const keysOf = (head: string, last: Term, locale: Locale): string[] =>
  [last.key, ...formsOf(last, locale)].map((form) => head + form);

export const synonymsOf = (groups: Synonyms, locale: Locale): Kind =>
  paraphrasing('synonym', paraphrasesBy(groups, locale, true));

/** Gives the other ways to put a query's words. Without `guesses` a phrase must be typed in full. */
export function paraphrasesBy(
  groups: Synonyms,
  locale: Locale,
  guesses: boolean,
): (words: readonly SearchWord[]) => Paraphrase[] {
  const keys: string[] = [];
  // By key: its phrase, and what that may stand for.
  const entries: [phrase: string, others: readonly string[]][] = [];
  let longest = 0;
  for (const group of groups) {
    check('Each of "synonyms"', group, GROUP, 'INVALID_OPTION');
    const [from, to] = 'from' in group ? [[group.from].flat(), [group.to].flat()] : [group, group];
    const sources = new Set(from);
    // What is only pointed to is listed too, so that it is not taken for a typo of another phrase.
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

  /** The phrases that some typed words may be: ranges of their keys, and the quality of a guess. */
  function lookUp(head: string, word: SearchWord): [ranges: readonly number[], quality?: number][] {
    const forms = keysOf(head, word.term, locale).map(codePoints);
    const found: ReturnType<typeof lookUp> = [[phrases.equalTo(forms)]];
    if (!guesses) return found;
    const [codes] = forms;
    const { from, equalEnd, end } = phrases.withPrefix(codes);
    if (word.typed.last && codes.length >= MIN_STARTED && end - equalEnd <= MAX_STARTED)
      found.push([[equalEnd, end], STARTED]);
    // A phrase that is in the list is no typo of another.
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
