// Martin Porter's Dutch stemmer, which Snowball calls `dutch_porter`, from its description at
// https://snowballstem.org/algorithms/dutch_porter/stemmer.html. The steps carry its numbers.

const ACCENTED = 'äëïöüáéíóú';
const UNACCENTED = 'aeiouaeiou';
const ACCENTS = /[äëïöüáéíóú]/g;
const NEEDS_PREPARING = /[äëïöüáéíóúy]|[aeiouè]i[aeiouè]/;
const MIN_R1 = 3;

/** `I` and `Y` stand for an `i` or `y` that is a consonant, and so are no vowels. */
function isVowel(word: string, index: number): boolean {
  const letter = word[index];
  return (
    letter === 'e' ||
    letter === 'a' ||
    letter === 'o' ||
    letter === 'i' ||
    letter === 'u' ||
    letter === 'y' ||
    letter === 'è'
  );
}

const isConsonant = (word: string, index: number): boolean => index >= 0 && !isVowel(word, index);

/** The stem of a lower-case word. */
export function stem(input: string): string {
  const isPrepared = NEEDS_PREPARING.test(input);
  let word = isPrepared ? markConsonants(removeAccents(input)) : input;
  const afterFirstSyllable = regionAfter(word, 0);
  const r1 = Math.max(afterFirstSyllable, MIN_R1);
  const r2 = regionAfter(word, afterFirstSyllable);

  word = removePlural(word, r1);
  const { length } = word;
  word = removeE(word, r1);
  const hadE = word.length < length;
  word = removeHeid(word, r1, r2);
  word = removeDerivation(word, r1, r2, hadE);
  word = undoubleVowel(word);
  return isPrepared ? word.replaceAll('I', 'i').replaceAll('Y', 'y') : word;
}

function removeAccents(word: string): string {
  return word.replace(ACCENTS, (letter) => UNACCENTED[ACCENTED.indexOf(letter)]);
}

/** An initial `y`, a `y` after a vowel and an `i` between vowels. */
function markConsonants(word: string): string {
  let marked = '';
  let followsVowel = false;
  for (let index = 0; index < word.length; index++) {
    const letter = word[index];
    const isMarked: boolean =
      letter === 'y'
        ? index === 0 || followsVowel
        : letter === 'i' && followsVowel && isVowel(word, index + 1);
    marked += isMarked ? letter.toUpperCase() : letter;
    followsVowel = !isMarked && isVowel(word, index);
  }
  return marked;
}

/** Where a region starts: after the first consonant that follows a vowel, from `start` on. */
function regionAfter(word: string, start: number): number {
  let index = start;
  while (index < word.length && !isVowel(word, index)) index++;
  while (index < word.length && isVowel(word, index)) index++;
  return Math.min(index + 1, word.length);
}

/** Where `suffix` starts if the word ends with it inside the region; otherwise -1. */
function suffixAt(word: string, suffix: string, region: number): number {
  const start = word.length - suffix.length;
  if (start < region) return -1;
  for (let index = suffix.length - 1; index >= 0; index--) {
    if (word.charCodeAt(start + index) !== suffix.charCodeAt(index)) return -1;
  }
  return start;
}

/** Step 1. Only the longest ending is tried. */
function removePlural(word: string, r1: number): string {
  if (suffixAt(word, 'heden', 0) >= 0) {
    return word.length - 5 >= r1 ? `${word.slice(0, -5)}heid` : word;
  }
  const en = Math.max(suffixAt(word, 'en', r1), suffixAt(word, 'ene', r1));
  if (en >= 0) return removeEn(word, en);
  const s = Math.max(suffixAt(word, 's', r1), suffixAt(word, 'se', r1));
  return isConsonant(word, s - 1) && word[s - 1] !== 'j' ? word.slice(0, s) : word;
}

function removeEn(word: string, start: number): string {
  if (!isConsonant(word, start - 1) || word.endsWith('gem', start)) return word;
  return undoubleConsonant(word.slice(0, start));
}

/** Step 2. */
function removeE(word: string, r1: number): string {
  const e = suffixAt(word, 'e', r1);
  return isConsonant(word, e - 1) ? undoubleConsonant(word.slice(0, e)) : word;
}

/** Step 3a. */
function removeHeid(word: string, r1: number, r2: number): string {
  const heid = suffixAt(word, 'heid', r2);
  if (heid < 0 || word[heid - 1] === 'c') return word;
  const rest = word.slice(0, heid);
  return removeEn(rest, suffixAt(rest, 'en', r1));
}

/** Step 3b. */
function removeDerivation(word: string, r1: number, r2: number, hadE: boolean): string {
  if (word.length <= r2) return word;
  if (suffixAt(word, 'end', r2) >= 0 || suffixAt(word, 'ing', r2) >= 0) {
    const rest = word.slice(0, -3);
    return withoutIg(rest, r2) ?? undoubleConsonant(rest);
  }
  if (suffixAt(word, 'lijk', r2) >= 0) return removeE(word.slice(0, -4), r1);
  if (suffixAt(word, 'baar', r2) >= 0) return word.slice(0, -4);
  if (hadE && suffixAt(word, 'bar', r2) >= 0) return word.slice(0, -3);
  return withoutIg(word, r2) ?? word;
}

function withoutIg(word: string, r2: number): string | undefined {
  const ig = suffixAt(word, 'ig', r2);
  return ig >= 0 && word[ig - 1] !== 'e' ? word.slice(0, ig) : undefined;
}

function undoubleConsonant(word: string): string {
  const last = word[word.length - 1];
  const isDouble = last === word[word.length - 2] && (last === 'k' || last === 'd' || last === 't');
  return isDouble ? word.slice(0, -1) : word;
}

/** Step 4: `maan` gives `man`, as `manen` does. */
function undoubleVowel(word: string): string {
  const last = word.length - 1;
  if (last < 3) return word;
  const vowel = word[last - 1];
  const isDouble = vowel === word[last - 2] && 'aeou'.includes(vowel);
  if (!isDouble || isVowel(word, last) || word[last] === 'I' || isVowel(word, last - 3))
    return word;
  return word.slice(0, last - 1) + word[last];
}
