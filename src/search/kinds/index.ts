import type { FieldSchema } from '../field.js';
import type { Kind } from '../match/kind.js';
import { abbreviations } from './abbreviations.js';
import { forms } from './forms.js';
import { infixes } from './infixes.js';
import { initials } from './initials.js';
import { joined } from './joined.js';
import { joinedTypos } from './joined-typos.js';
import { lastDigits } from './last-digits.js';
import { misspellings } from './misspellings.js';
import { notations } from './notations.js';
import { pieces } from './pieces/index.js';
import { readings } from './readings.js';
import { shortTypos } from './short-typos.js';
import { splitTypos } from './split-typos.js';
import { splits } from './splits.js';
import { typos } from './typos.js';
import { words } from './words.js';

/** The kinds of match that every language has. The better come first, which spares checks. */
export const KINDS: readonly Kind[] = [
  words,
  forms,
  splits,
  joined,
  readings,
  infixes,
  initials,
  abbreviations,
  typos,
  joinedTypos,
  splitTypos,
  shortTypos,
  misspellings,
  pieces,
  notations,
  lastDigits,
];

export interface FieldWithKinds extends FieldSchema {
  readonly kinds: readonly Kind[];
}

/** Those, and the ones that the field's locale and its index's synonyms bring. */
export const kindsOf = (field: FieldSchema): readonly Kind[] => (field as FieldWithKinds).kinds;
