// Matches characters by their full readings. This is the fallback for a locale that has readings
// but no kind of match for them. Locales from `zh` and `defineLocale` use the pinyin kind instead.
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind, ownKindsOf, type Place } from '../match/kind.js';
import { markAtoms } from '../match/marks.js';
import { forAtoms } from '../match/rows.js';

export const READING: Grade = grade('reading', 60, markAtoms);
/** The word ends inside the last character's reading. */
export const STARTED_READING: Grade = grade('reading', 52, markAtoms);

export const readings: Kind = {
  bind({ isSpelt, field, codes, term: { key } }) {
    if (!isSpelt || !field.pinyin || ownKindsOf(field.locale).some((kind) => kind.takesReadings))
      return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(READING, {
          cost: 0.01,
          find(index) {
            const { from, end } = index.readings.withPrefix([codes[0]]);
            return { terms: index.termsOfReadings(from, end) };
          },
          starts: () => [['readings', key]],
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read: (place) => readFrom(text, place, key),
      }),
    };
  },
};

function readFrom(text: FieldText, place: Place, word: string): boolean {
  // What is left of the word, for each way to read the characters so far.
  let rests = [word];
  forAtoms(text, place, (term, atoms) => {
    const next = new Set<string>();
    for (const reading of text.readings[term]) {
      for (const rest of rests) {
        if (reading.startsWith(rest))
          place.keep(
            reading === rest ? READING : STARTED_READING,
            place.position,
            place.position + atoms,
          );
        else if (rest.startsWith(reading)) next.add(rest.slice(reading.length));
      }
    }
    rests = [...next];
    return rests.length > 0;
  });
  return true;
}
