// Regular expressions in Lucene's syntax for the keys that are like a word. They only choose
// candidates, so each may take more keys than the judge does.

/** Lucene reserves some ASCII punctuation, and gives a meaning to some letters after a backslash. */
const literal = (text: string): string => text.replace(/[^a-zA-Z0-9\u0080-\uffff]/g, '\\$&');

const lettersOf = (word: string): string[] => Array.from(word, literal);

/** The word with at most one insertion, deletion, substitution or swap, after the letters that it keeps. */
export function withOneEdit(word: string, kept = 0): string {
  const letters = lettersOf(word);
  const from = (at: number): string => letters.slice(at).join('');
  return letters.reduceRight((later, letter, at) => {
    if (at < kept) return letter + later;
    const swapped = at + 1 < letters.length ? `|${letters[at + 1]}${letter}${from(at + 2)}` : '';
    return `(${letter}${later}|(.${letter}?)?${from(at + 1)}${swapped})`;
  }, '.?');
}

/** The word with any vowels after each of its letters. */
export const withVowels = (word: string): string =>
  lettersOf(word)
    .map((letter) => `${letter}[aeiouy]*`)
    .join('');

/** Whatever starts with the word's first letter and has the others in order. */
export function withGaps(word: string): string {
  const [first, ...others] = lettersOf(word);
  return `${first}${others.map((letter) => `[^${letter}]*${letter}`).join('')}.*`;
}

/** Whatever starts with the word's first letter, is about as long, and has at most `spare` letters that the word has not. */
export function withOwnLetters(word: string, spare: number): string {
  const letters = lettersOf(word);
  const own = [...new Set(letters)].join('');
  const lengths = `.{${letters.length - spare - 1},${letters.length + spare + 1}}`;
  return `(${letters[0]}[${own}]*([^${own}][${own}]*){0,${spare}}&${lengths})`;
}

/** Any one of these characters, which are in order. */
export function anyCharacter(codes: readonly number[]): string {
  const members = codes.map((code, at) => {
    const [follows, leads] = [codes[at - 1] === code - 1, codes[at + 1] === code + 1];
    if (follows && leads) return '';
    return literal(String.fromCodePoint(code)) + (leads ? '-' : '');
  });
  return `[${members.join('')}]`;
}
