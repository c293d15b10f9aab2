import type { ExplainedHit, MatchKind, RankingRule, WordMatch } from '../types.js';

const KINDS: Readonly<Record<MatchKind, string>> = {
  exact: 'matches all of',
  word: 'is a word in',
  form: 'is another form of a word in',
  prefix: 'starts a word in',
  joined: 'joins words in',
  split: 'is part of a split word in',
  infix: 'is inside a word in',
  initials: 'has the initials of',
  reading: 'is pinyin for',
  homophone: 'sounds like',
  typo: 'is a typo of a word in',
  abbreviation: 'abbreviates a word in',
};

const RULES: Readonly<Record<RankingRule, string>> = {
  words: "it has fewer of the query's words",
  match: 'its match is weaker',
  field: 'it matches in a later field',
  adjacency: 'its words are less close',
  position: 'its match is further from the start',
  boost: 'its boost is lower',
  length: 'its value is longer',
  insertion: 'it comes later in the list',
};

export const describeWord = ({ word, field, kind, quality }: WordMatch): string =>
  kind ? `"${word}" ${KINDS[kind]} ${field} (${kind}, ${quality})` : `"${word}" is missing`;

export const describeRank = ({ lostOn }: ExplainedHit<unknown>): string =>
  lostOn ? `lower, since ${RULES[lostOn]}` : 'the best hit';
