import type { ExplainedHit, MatchKind, RankingRule, WordMatch } from '../types.js';

const KINDS: Readonly<Record<MatchKind, string>> = {
  exact: 'matches all of',
  word: 'is a word in',
  form: 'is another form of a word in',
  synonym: 'has a synonym in',
  prefix: 'starts a word in',
  joined: 'joins words in',
  split: 'is part of a split word in',
  infix: 'is inside a word in',
  initials: 'has the initials of',
  reading: 'is a reading of',
  homophone: 'sounds like',
  typo: 'is a typo of a word in',
  abbreviation: 'abbreviates a word in',
};

const RULES: Readonly<Record<RankingRule, string>> = {
  words: "it has fewer of the query's words, or commoner ones",
  match: 'its match is weaker',
  field: 'it matches in a later field',
  adjacency: 'its words are less close',
  position: 'its match is further from the start',
  boost: 'its boost is lower',
  length: 'its value is longer',
  insertion: 'it comes later in the list',
};

export function describeWord({ word, field, kind, quality, added }: WordMatch): string {
  const share = added === undefined ? '' : ` and adds ${added.toFixed(3)}`;
  if (kind) return `"${word}" ${KINDS[kind]} ${field} (${kind}, ${quality})${share}`;
  // When ranking by relevance, the parts of a code score even if the whole code is missing.
  if (added) return `"${word}" is there in part${share}`;
  return `"${word}" ${added === 0 ? 'adds nothing' : 'is missing'}`;
}

export function describeRank({ lostOn, words }: ExplainedHit<unknown>): string {
  if (!lostOn) return 'the best hit';
  const isSum = lostOn === 'match' && words.some(({ added }) => added !== undefined);
  return `lower, since ${isSum ? 'its words add up to less' : RULES[lostOn]}`;
}
