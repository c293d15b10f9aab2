// What the grammars of Russian and Ukrainian share.

/** Textbooks and encyclopedias mark the stressed vowel with this accent. */
const STRESS = '\u0301';
const REFLEXIVE = /с[яь]$/;
const INFINITIVE = /(?:ть|ти|чь)$/;

/**
 * Hides stress marks from a grammar, and gives a reflexive verb its particle back after the grammar
 * has taken it off to reach the ending: находится is of находиться, and not of находить.
 */
export const eastSlavic =
  (lemmasOf: (word: string) => string[]) =>
  (word: string): string[] => {
    const plain = word.replaceAll(STRESS, '');
    const lemmas = lemmasOf(plain);
    if (!REFLEXIVE.test(plain)) return lemmas;
    return lemmas.map((lemma) => (INFINITIVE.test(lemma) ? `${lemma}ся` : lemma));
  };
