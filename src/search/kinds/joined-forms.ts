// Matches joined words whose last word is in another form: `icecreams` finds Ice Cream.
import { firstCode, keyLength, sharedStart } from '../../trie/keys.js';
import { IN_WORD } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { termOf } from '../analysis/terms.js';
import { grade } from '../match/grade.js';
import { type Kind, OWN_LETTERS } from '../match/kind.js';
import { markAtoms } from '../match/marks.js';
import { forAtoms } from '../match/rows.js';
import type { SearchWord } from '../query/search-word.js';
import { MIN_INFLECTED, termsOfOtherForms } from './forms.js';

/** An inflection seldom changes more than this many letters at the end of a word. */
const MAX_ENDING = 4;

const JOINED_FORM = grade('joined', 58, markAtoms);

/** Returns the terms that are other forms of the word's remainder from `offset` on. */
function formsOfEnd(
  text: FieldText,
  { codes, field }: SearchWord,
  offset: number,
): readonly number[] {
  if (offset === 0 || codes.length - offset < MIN_INFLECTED) return [];
  return termsOfOtherForms(
    text,
    termOf(String.fromCodePoint(...codes.slice(offset)), field.locale),
  );
}

export const joinedForms: Kind = {
  bind(word) {
    const { codes, isSpelt } = word;
    if (!isSpelt || codes.length <= MIN_INFLECTED) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(JOINED_FORM, {
          cost: 0.02,
          keeps: Math.max(MIN_INFLECTED + 1, codes.length - MAX_ENDING),
          find: (index) => ({
            terms: index.spelling(codes, {
              ends: (text, offset) =>
                formsOfEnd(text, word, offset).flatMap((term) => [term, term + 1]),
            }),
          }),
        }),
      check(text) {
        const ends: (readonly number[] | undefined)[] = [];
        return {
          letters: OWN_LETTERS,
          read(place) {
            if (firstCode(text.keys, place.term) !== codes[0] || text.places[place.term] & IN_WORD)
              return false;
            let offset = 0;
            forAtoms(text, place, (term, atoms) => {
              const shared = sharedStart(text.keys, term, codes, offset);
              const isTyped = shared === keyLength(text.keys, term);
              if (shared > 0 && !(isTyped && offset + shared === codes.length)) {
                ends[offset] ??= formsOfEnd(text, word, offset);
                if (ends[offset]?.includes(term))
                  place.keep(JOINED_FORM, place.position, place.position + atoms);
              }
              offset += shared;
              return isTyped;
            });
            return true;
          },
        };
      },
    };
  },
};
