import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexicon } from '../../lexicons/nl.js';
import { nl } from '../../locales/nl/index.js';
import { splitWords } from '../../src/index.js';
import { share } from './share.js';

type KeysOf = (word: string) => string[];

const stemOnly: KeysOf = (word) => [word, nl.stem(word)].map(nl.fold);
const allKeys: KeysOf = (word) => [word, nl.stem(word), ...nl.keys(word)].map(nl.fold);

/** The share of lemmas that have no key in common with another. */
function keptApart(lemmas: string[], keysOf: KeysOf): number {
  const owners = new Map<string, number>();
  for (const key of lemmas.flatMap((lemma) => [...new Set(keysOf(lemma))])) {
    owners.set(key, (owners.get(key) ?? 0) + 1);
  }
  return share(lemmas, (lemma) => keysOf(lemma).every((key) => owners.get(key) === 1));
}

const readRows = (folder: string, name: string): string[][] =>
  readFileSync(join(folder, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));

/** A compound is cut right if it has as many parts as its lemma, each with the same three first letters. */
export function scoreCompounds(folder: string): Record<string, number> {
  const nouns = readRows(folder, 'forms.tsv').filter(([, , pos]) => pos === 'NOUN');
  const starts = (parts: string[]): string => parts.map((part) => part.slice(0, 3)).join();
  const cut = (word: string): string[] => splitWords(word, lexicon, { compounds: true });
  const isCompound = ([, lemma]: string[]): boolean => lemma.includes('_');
  const cutRight = (rows: string[][]): number =>
    share(
      rows.filter(isCompound),
      ([form, lemma]) => starts(cut(form)) === starts(lemma.split('_')),
    );
  return {
    'cut right': cutRight(nouns),
    'cut right, unseen half': cutRight(nouns.filter((_, row) => row % 2 === 1)),
    'simple nouns left whole': share(
      nouns.filter((row) => !isCompound(row)),
      ([form]) => cut(form).length === 1,
    ),
  };
}

export function scoreDutch(folder: string): Record<string, number> {
  // A divided lemma leaves out linking letters and adds particles that stood elsewhere in the
  // sentence, so it is no word that the form could meet.
  const forms = readRows(folder, 'forms.tsv').filter(([, lemma]) => !lemma.includes('_'));
  const meeting = (part: string, keysOf: KeysOf): number =>
    share(
      forms.filter(([form, lemma, pos]) => pos === part && form !== lemma),
      ([form, lemma]) => keysOf(form).some((key) => keysOf(lemma).includes(key)),
    );
  const lemmas = [...new Set(forms.map(([, lemma]) => lemma))];
  const stems = readRows(folder, 'snowball-dutch-porter.tsv');

  return {
    'all stems agree': stems.every(([word, stem]) => nl.stem(word) === stem) ? 1 : 0,
    nouns: meeting('NOUN', allKeys),
    'nouns, stem only': meeting('NOUN', stemOnly),
    adjectives: meeting('ADJ', allKeys),
    'adjectives, stem only': meeting('ADJ', stemOnly),
    verbs: meeting('VERB', allKeys),
    'verbs, stem only': meeting('VERB', stemOnly),
    'lemmas apart': keptApart(lemmas, allKeys),
    'lemmas apart, stem only': keptApart(lemmas, stemOnly),
  };
}
