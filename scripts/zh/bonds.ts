// Where the lexicon is sure enough of a word to overrule the model, and so the treebanks' habits.
import { levelOf, TOP_LEVEL, WHOLE_ALONE } from '../../locales/zh/lexicon.js';
import type { JiebaWord } from './jieba.js';

/** How many levels likelier a word must be than its two characters are to meet by chance. */
const MIN_COHESION = 15;
const MIN_NAME_COHESION = 10;
/** A rarer word's count says little. */
const MIN_FREQUENCY = 20;
const NAME_TAG = /^n[rstz]/;
/** 一个, 这种 and 位于 are phrases, however often they are written, and the parser needs their parts. */
const PHRASE = /^[一二两三四五六七八九十百千万亿几数半多这那每该]|[于在到着]$/;
/** Numbers, conjunctions, prepositions and pronouns, which are neither names nor labels. */
const PHRASE_TAG = /^[mcpr]/;
/** Nouns, names and abbreviations. 三峡 and 八卦 only look like phrases. */
const NOUN_TAG = /^[nj]/;

/**
 * Gives a word's bonds: bit `n` is set if no cut may follow its character `n`. A firm word is bound
 * throughout. Any other has the bonds of its likeliest parts, so 新手机 keeps its 手机.
 * A word of two characters may also have the bit WHOLE_ALONE.
 */
export function bondsBy(
  words: readonly JiebaWord[],
  listed: ReadonlySet<string>,
): (word: string) => number {
  const entries = new Map(words.map((entry) => [entry.word, entry]));
  const costOf = (word: string): number => {
    const entry = entries.get(word);
    if (entry) return TOP_LEVEL - levelOf(entry.frequency);
    return word.length === 1 ? TOP_LEVEL : Number.POSITIVE_INFINITY;
  };

  const isFirm = (word: string): boolean => {
    if (listed.has(word)) return true;
    const entry = entries.get(word);
    if (!entry || word.length !== 2 || entry.frequency < MIN_FREQUENCY || PHRASE.test(word))
      return false;
    const cohesion = costOf(word[0]) + costOf(word[1]) - costOf(word);
    return cohesion >= (NAME_TAG.test(entry.tag) ? MIN_NAME_COHESION : MIN_COHESION);
  };

  /** The likeliest way to write a word as two or more others. */
  const partsOf = (word: string): string[] => {
    const best = [{ cost: 0, parts: [] as string[] }];
    for (let end = 1; end <= word.length; end++) {
      const ways = best.map(({ cost, parts }, start) => {
        const part = word.slice(start, end);
        return {
          cost: part === word ? Number.POSITIVE_INFINITY : cost + costOf(part),
          parts: [...parts, part],
        };
      });
      best.push(ways.reduce((least, way) => (way.cost < least.cost ? way : least)));
    }
    return best[word.length].parts;
  };

  /** 南山区 is no 山区, and 王国宝 is no 王国. */
  const hasDoubtfulParts = (word: string): boolean =>
    word.length === 3 && entries.has(word.slice(0, 2)) && entries.has(word.slice(1));

  const bondsOf = (word: string): number => {
    if (word.length === 1 || isFirm(word)) return (1 << (word.length - 1)) - 1;
    const isDoubtful = hasDoubtfulParts(word);
    return partsOf(word).reduceRight(
      (later, part) =>
        (later << part.length) | (isDoubtful && !listed.has(part) ? 0 : bondsOf(part)),
      0,
    );
  };

  const isWholeAlone = (word: string): boolean => {
    const tag = entries.get(word)?.tag ?? '';
    return (
      word.length === 2 && (NOUN_TAG.test(tag) || !(PHRASE_TAG.test(tag) || PHRASE.test(word)))
    );
  };

  return (word) => bondsOf(word) | (isWholeAlone(word) ? WHOLE_ALONE : 0);
}
