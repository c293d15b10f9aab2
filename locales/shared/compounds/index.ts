// The kinds of match of a language that writes its compounds as one word. None needs a lexicon:
// an item's own words show where a compound is cut.
import type { Kind } from '../../../src/search/match/kind.js';
import { compoundEnds, type Stems } from './ends.js';
import { compoundParts } from './parts.js';
import { compoundPhrases } from './phrases.js';

export interface Compounding extends Stems {
  /** The letters that may link a first part to the next, as in `Arbeit|s|zimmer`. */
  readonly links: string;
}

export const compounds = (language: Compounding): Kind[] => [
  compoundEnds(language),
  ...compoundParts(language.links),
  compoundPhrases(language.links),
];
