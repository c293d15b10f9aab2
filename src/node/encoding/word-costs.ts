// A cost is minus the natural logarithm of a chance, so the costs of a text's parts add up.
import { packedModel } from '../../../data/detect.js';
import { letterCosts } from '../../../data/letters.js';
import { forEachGram } from '../../detect/grams.js';
import { GramModel } from '../../detect/model.js';
import { LANGUAGES, SCRIPTS } from '../../detect/scripts.js';
import { EDGE, hasPairs } from './letters.js';

const UNSEEN_LETTER = 16;
const UNSEEN_PAIR = 3;
/** The detection model's grams overlap each other and the pairs, so each counts for little. */
const GRAM_SHARE = 0.08;
/** What the model gives a gram of a name in its own language. */
const USUAL_WEIGHT = 3.5;

/** For each word in a language that has no locale. */
const RARE_LANGUAGE = 5;

interface Language {
  readonly costs: ReadonlyMap<string, number>;
  readonly unseenPair: number;
  /** Its index in the detection model, if that has the grams of its alphabet. */
  readonly index: number | undefined;
}

function unpack(code: string): Language {
  const costs = new Map<string, number>();
  for (const [cost, grams] of Object.entries(letterCosts[code])) {
    for (const gram of grams.split(' ')) costs.set(gram, Number(cost));
  }
  const hasGrams =
    hasPairs(code) &&
    SCRIPTS.some(({ languages }) => languages.length > 1 && languages.includes(code));
  return {
    costs,
    unseenPair: hasPairs(code) ? UNSEEN_PAIR : 0,
    index: hasGrams ? LANGUAGES.indexOf(code) : undefined,
  };
}

const model = new GramModel(packedModel);
const languages = new Map(Object.keys(letterCosts).map((code) => [code, unpack(code)]));

/** How unlikely a normalized word is in each of these languages. */
export function wordCosts(word: string, codes: readonly string[]): number[] {
  const weights = new Int32Array(LANGUAGES.length);
  model.addWord(word, weights);
  let usual = 0;
  forEachGram(word, () => {
    usual += USUAL_WEIGHT;
  });
  const letters = [...word, EDGE];
  const pairs = letters.map((letter, at) => (letters[at - 1] ?? EDGE) + letter);
  return codes.map((code) => {
    const { costs, unseenPair, index } = languages.get(code) as Language;
    return pairs.reduce(
      (sum, pair, at) =>
        sum + (costs.get(pair) ?? unseenPair + (costs.get(letters[at]) ?? UNSEEN_LETTER)),
      index === undefined
        ? LANGUAGES.includes(code.slice(0, 2))
          ? 0
          : RARE_LANGUAGE
        : GRAM_SHARE * (usual - weights[index]),
    );
  });
}
