// Characters typed by their whole readings, for a locale object that has readings and brings no
// kinds of its own. One from `zh` or `defineLocale` brings pinyin, which does this and more.
import { codePoints } from '../../text/characters.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind, ownKindsOf, type Place } from '../match/kind.js';
import { markAtoms } from '../match/marks.js';

export const READING: Grade = grade('reading', 60, markAtoms);
/** The word ends inside the last character's reading. */
export const STARTED_READING: Grade = grade('reading', 52, markAtoms);

export const readings: Kind = {
  bind({ isSpelt, field, term: { key } }) {
    if (!isSpelt || !field.pinyin || ownKindsOf(field.locale).length > 0) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(READING, {
          cost: 0.01,
          find(index) {
            const { from, end } = index.readings.withPrefix(codePoints(key).slice(0, 1));
            return { terms: index.termsOfReadings(from, end) };
          },
          starts: () => [['readings', key]],
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          if (text.readings[place.term].length === 0) return false;
          readFrom(text, place, key);
          return true;
        },
      }),
    };
  },
};

function readFrom({ entries, readings }: FieldText, place: Place, word: string): void {
  // What is left of the word, for each way to read the characters so far.
  let rests = new Set([word]);
  for (let at = place.at, end = place.position; at < place.to && rests.size > 0; at++) {
    if (tagOfEntry(entries[at]) >= INITIALS) break;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const next = new Set<string>();
    end++;
    for (const reading of readings[termOfEntry(entries[at])]) {
      for (const rest of rests) {
        if (reading.startsWith(rest))
          place.keep(reading === rest ? READING : STARTED_READING, place.position, end);
        else if (rest.startsWith(reading)) next.add(rest.slice(reading.length));
      }
    }
    rests = next;
  }
}
