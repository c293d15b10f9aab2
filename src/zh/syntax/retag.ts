import type { TaggedWord } from '../tag.js';

const DETERMINER = /^[这這那哪该該每各某]$/;

/** Between a determiner and a noun, 所 is a measure word. The tagger knows it better from 所说. */
export function retag(words: readonly TaggedWord[]): TaggedWord[] {
  const isMeasure = (at: number): boolean =>
    words[at]?.text === '所' &&
    DETERMINER.test(words[at - 1]?.text ?? '') &&
    words[at + 1]?.pos === 'NOUN';
  return words.map((word, at) => {
    if (isMeasure(at)) return { ...word, tag: 'NNB', pos: 'NOUN' };
    return isMeasure(at + 1) ? { ...word, tag: 'DT', pos: 'DET' } : word;
  });
}
