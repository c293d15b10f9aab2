// Lists the kinds of match that are available in every language.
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

/** Better kinds come first, because the judge skips a check that cannot improve on a match. */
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

/** Returns `KINDS` plus the kinds that the field's locale and the index's synonyms add. */
export const kindsOf = (field: FieldSchema): readonly Kind[] => (field as FieldWithKinds).kinds;
