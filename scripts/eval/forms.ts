// How well a locale's tokens bring a word's forms together, and keep different words apart.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadLocale } from '../../locales/index.js';
import { crc32 } from '../../src/crc32.js';
import type { Locale } from '../../src/text/locale.js';
import { tokenize } from '../../src/text/tokenize.js';
import { share } from './share.js';

export type Pair = readonly [form: string, lemma: string];

/** A third of the lemmas is never shown to whoever writes a grammar. */
export const isSetAside = (lemma: string): boolean =>
  crc32(new TextEncoder().encode(lemma)) % 3 === 0;

export const readRows = (path: string): string[][] =>
  gunzipSync(readFileSync(path))
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));

/** The forms and lemmas of one language, as a locale reads them. Names are left out. */
export class Forms {
  readonly pairs: readonly Pair[];
  readonly lemmas: readonly string[];
  readonly #locale: Locale;
  readonly #ownLemmas = new Map<string, Set<string>>();
  readonly #keys = new Map<string, string[][]>();
  /** The lemmas whose first token has a key. */
  readonly #lemmasByKey = new Map<string, string[]>();

  constructor(folder: string, locale: Locale) {
    this.#locale = locale;
    for (const [form, lemma, tag] of readRows(join(folder, `${locale.code}.tsv.gz`)))
      if (tag !== 'PROPN')
        this.#ownLemmas.set(form, (this.#ownLemmas.get(form) ?? new Set<string>()).add(lemma));
    const all = [...this.#ownLemmas].flatMap(([form, own]) =>
      [...own].map((lemma): Pair => [form, lemma]),
    );
    this.pairs = all.filter(([form, lemma]) => form !== lemma);
    this.lemmas = [...new Set(all.map(([, lemma]) => lemma))];
    for (const lemma of this.lemmas)
      for (const key of this.keysOf(lemma)[0] ?? [])
        this.#lemmasByKey.set(key, [...(this.#lemmasByKey.get(key) ?? []), lemma]);
  }

  /** For each token of a word: its term, stem and keys. */
  keysOf(word: string): string[][] {
    const keys =
      this.#keys.get(word) ??
      tokenize(word, this.#locale).map((one) => [...new Set([one.term, one.stem, ...one.keys])]);
    this.#keys.set(word, keys);
    return keys;
  }

  meets(lemma: string, word: string): boolean {
    const [tokens, keys] = [this.keysOf(lemma), this.keysOf(word).flat()];
    return tokens.length > 0 && tokens.every((own) => own.some((key) => keys.includes(key)));
  }

  /** The lemmas that meet a word, other than one that is spelt as it is. */
  othersMeeting(word: string): string[] {
    const near = this.keysOf(word).flatMap((keys) =>
      keys.flatMap((key) => this.#lemmasByKey.get(key) ?? []),
    );
    return [...new Set(near)].filter((lemma) => lemma !== word && this.meets(lemma, word));
  }

  strays(form: string): boolean {
    return this.othersMeeting(form).some((lemma) => !this.#ownLemmas.get(form)?.has(lemma));
  }
}

/** `meet` is of the lemmas that are set aside, and `collide` and `stray` are of all. */
type FormScores = Record<'meet' | 'collide' | 'stray', number>;

export const scoreForms = (forms: Forms): FormScores => ({
  meet: share(
    forms.pairs.filter(([, lemma]) => isSetAside(lemma)),
    ([form, lemma]) => forms.meets(lemma, form),
  ),
  collide: share(forms.lemmas, (lemma) => forms.othersMeeting(lemma).length > 0),
  stray: share(forms.pairs, ([form]) => forms.strays(form)),
});

export async function scoreLanguages(
  folder: string,
  codes: readonly string[],
): Promise<Record<string, FormScores>> {
  const scores: Record<string, FormScores> = {};
  for (const code of codes) scores[code] = scoreForms(new Forms(folder, await loadLocale(code)));
  return scores;
}
