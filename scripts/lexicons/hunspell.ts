import { HunspellReader } from 'hunspell-reader';

export interface HunspellWord {
  readonly word: string;
  /** Spelt right, but too rude to offer. */
  readonly isTaboo: boolean;
}

/** Every form of every word in a `dictionary-*` package. */
export async function readHunspell(name: string): Promise<HunspellWord[]> {
  const path = (extension: string): string => `node_modules/${name}/index.${extension}`;
  const reader = await HunspellReader.createFromFiles(path('aff'), path('dic'));
  return [...reader.seqAffWords()]
    .map(({ word, flags }) => ({ word: word.replaceAll('’', "'"), isTaboo: !!flags.isNoSuggest }))
    .filter(({ word }) => /^\p{L}+(?:'\p{L}+)?$/u.test(word));
}
