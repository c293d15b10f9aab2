// A verb's other forms, where a value's word was not cut at the stem. The Chinese segmenter of a
// mixed collection cuts 食|べた, and then no term has the key 食べる.
import { lemmasOf } from '../grammar.js';
import { allKana } from '../kana.js';
import { BEFORE_KANA, type Pattern, RESPELT } from './pattern.js';

const HAS_OKURIGANA = /\p{sc=Han}[ぁ-ゖ]+$/u;
const DICTIONARY_FORM = /[うくぐすつぬぶむるい]$/;

/** `typed` is the word as the grammar knows it, and `word` has the characters of its key. */
export function linkConjugations(pattern: Pattern, typed: string, word: readonly string[]): void {
  if (!HAS_OKURIGANA.test(typed) || typed.length !== word.length) return;
  // A bare stem may be a noun, so only a word with auxiliaries is taken back to its lemma.
  const lemmas = lemmasOf(typed).filter(
    (lemma) => lemma.length < typed.length || /[たて]$/.test(typed),
  );
  for (const lemma of DICTIONARY_FORM.test(typed) ? [typed, ...lemmas] : lemmas) {
    const stem = lemma.slice(0, -1);
    const last = stem.length - 1;
    if (last < 0 || !typed.startsWith(stem)) continue;
    if (lemma !== typed) pattern.link(last, word.length, word[last] + lemma.slice(-1), RESPELT);
    for (const ending of ['', 'かっ', ...allKana()]) {
      if (lemmasOf(stem + ending).includes(lemma))
        pattern.link(last, word.length, word[last] + ending, RESPELT | BEFORE_KANA);
    }
  }
}
