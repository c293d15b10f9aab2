/** A part-of-speech tag of Universal Dependencies that a Chinese word can have. */
export type UniversalTag =
  | 'ADJ'
  | 'ADP'
  | 'ADV'
  | 'AUX'
  | 'CCONJ'
  | 'DET'
  | 'NOUN'
  | 'NUM'
  | 'PART'
  | 'PRON'
  | 'PROPN'
  | 'PUNCT'
  | 'SCONJ'
  | 'SYM'
  | 'VERB'
  | 'X';

/** The tags that the model chooses between. A tag's index is its label. */
export const WORD_TAGS = [
  'NN',
  'NNP',
  'VV',
  'JJ',
  'RB',
  'CD',
  'NNB',
  'PRP',
  'PRD',
  'WP',
  'DT',
  'VC',
  'MD',
  'AS',
  'BB',
  'IN',
  'CC',
  'DEC',
  'DEV',
  'UH',
  'PFA',
  'SFN',
  'SFV',
] as const;

/** The tags of what is not written in Chinese characters. They share the last label. */
export const OTHER_TAGS = [
  'FW',
  'ADD',
  ',',
  '.',
  'EC',
  ':',
  '(',
  ')',
  '``',
  "''",
  '...',
  'HYPH',
  '/',
] as const;

export type WordTag = (typeof WORD_TAGS)[number];
export type OtherTag = (typeof OTHER_TAGS)[number];

/** A part-of-speech tag of the Chinese GSD treebank, such as `NN` for a noun or `VV` for a verb. */
export type Tag = WordTag | OtherTag;

/** A broad class of words, which groups several tags. */
export type WordClass =
  'noun' | 'verb' | 'adjective' | 'adverb' | 'determiner' | 'conjunction' | 'particle';

/** Lists the tags that belong to each class of words. */
export const wordClasses: Readonly<Record<WordClass, readonly Tag[]>> = {
  noun: ['NN', 'NNP', 'SFN', 'PRP', 'PRD', 'WP'],
  verb: ['VV', 'VC', 'MD', 'SFV'],
  adjective: ['JJ', 'PFA'],
  adverb: ['RB'],
  determiner: ['DT', 'CD', 'NNB'],
  conjunction: ['CC'],
  particle: ['DEC', 'DEV', 'AS', 'UH'],
};

/** A tag's usual universal one. */
export const UNIVERSAL_TAGS: Readonly<Record<Tag, UniversalTag>> = {
  NN: 'NOUN',
  NNP: 'PROPN',
  VV: 'VERB',
  JJ: 'ADJ',
  RB: 'ADV',
  CD: 'NUM',
  NNB: 'NOUN',
  PRP: 'PRON',
  PRD: 'PRON',
  WP: 'PRON',
  DT: 'DET',
  VC: 'AUX',
  MD: 'AUX',
  AS: 'AUX',
  BB: 'ADP',
  IN: 'ADP',
  CC: 'CCONJ',
  DEC: 'PART',
  DEV: 'PART',
  UH: 'PART',
  PFA: 'PART',
  SFN: 'PART',
  SFV: 'PART',
  FW: 'X',
  ADD: 'SYM',
  ',': 'PUNCT',
  '.': 'PUNCT',
  EC: 'PUNCT',
  ':': 'PUNCT',
  '(': 'PUNCT',
  ')': 'PUNCT',
  '``': 'PUNCT',
  "''": 'PUNCT',
  '...': 'PUNCT',
  HYPH: 'PUNCT',
  '/': 'PUNCT',
};
