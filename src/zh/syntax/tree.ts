import type { Span } from '../words.js';

export type WordKind =
  | 'noun'
  | 'pronoun'
  | 'time'
  | 'quantity'
  | 'determiner'
  | 'adjective'
  | 'adverb'
  | 'modal'
  | 'verb'
  | 'preposition'
  | 'localizer'
  | 'conjunction'
  | 'particle'
  | 'punctuation';

/** A leaf. It may be several of the treebank's words: a name, a date, a verb with its result. */
export interface Word extends Span {
  type: 'word';
  kind: WordKind;
}

export interface NounPhrase extends Span {
  type: 'noun-phrase';
  /** 这个, 三本, 所有. */
  determiners: Word[];
  /** Adjectives, owners and relative clauses, less their 的. */
  modifiers: Phrase[];
  /** Null in 红色的, "the red one". */
  head: Word | null;
}

export interface Coordination extends Span {
  type: 'coordination';
  /** The last one, if there are several. It may be the mark 、. */
  conjunction: Word;
  conjuncts: NounPhrase[];
}

export type Nominal = NounPhrase | Coordination;

/** 在北京, 桌子上, 在他去世后. Phrases with 把 and 被 are of this type too. */
export interface PrepositionalPhrase extends Span {
  type: 'prepositional-phrase';
  preposition: Word | null;
  object: Nominal | Clause;
  localizer: Word | null;
}

export interface VerbPhrase extends Span {
  type: 'verb-phrase';
  /** What stands between the subject and the verb: adverbs, modals, times and phrases. */
  modifiers: Phrase[];
  /** A verb or an adjective. */
  head: Word;
  /** 了, 着 or 过. */
  aspect: Word | null;
  /** 我 in 给我一本书. */
  recipient: Nominal | null;
  object: Nominal | Clause | Sentence | null;
  /** The next verb of a series: 吃苹果 in 喜欢吃苹果. */
  complement: VerbPhrase | null;
  negated: boolean;
  passive: boolean;
}

export interface Clause extends Span {
  type: 'clause';
  /** 但是, 所以, 并. */
  conjunction: Word | null;
  /** What stands before the subject or after the clause: times, places, causes, conditions. */
  adjuncts: Phrase[];
  subject: Nominal | PrepositionalPhrase | null;
  /** Whether the subject is that of a clause before. It then lies outside this one. */
  inherited: boolean;
  predicate: VerbPhrase;
}

export interface Sentence extends Span {
  type: 'sentence';
  /** Its clauses, and between them the phrases that fit in none. */
  parts: Phrase[];
}

export type Phrase = Word | Nominal | PrepositionalPhrase | VerbPhrase | Clause | Sentence;
