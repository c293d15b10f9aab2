const FIRST_SYLLABLE = 0xac00;
const SYLLABLES = 11_172;

let all: number[] | undefined;

/** Every syllable of Hangul. */
export function syllables(): readonly number[] {
  all ??= Array.from({ length: SYLLABLES }, (_, at) => FIRST_SYLLABLE + at);
  return all;
}
