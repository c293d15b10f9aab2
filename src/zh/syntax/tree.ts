import type { Span } from '../words.js';

/** The role of a word in a phrase tree. */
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

/**
 * A leaf of a phrase tree. It may combine several words that `tag` separates, such as a name, a
 * date, or a verb with its result.
 */
export interface Word extends Span {
  /** Identifies the node as a word. */
  type: 'word';
  /** The role of the word. */
  kind: WordKind;
}

/** A noun with its determiners and modifiers. */
export interface NounPhrase extends Span {
  /** Identifies the node as a noun phrase. */
  type: 'noun-phrase';
  /** The determiners and quantities, such as 这个, 三本 or 所有. */
  determiners: Word[];
  /** The adjectives, possessors and relative clauses, without their 的. */
  modifiers: Phrase[];
  /** The main noun, or `null` if it is omitted, as in 红色的 ("the red one"). */
  head: Word | null;
}

/** Several noun phrases that are joined by a conjunction. */
export interface Coordination extends Span {
  /** Identifies the node as a coordination. */
  type: 'coordination';
  /** The conjunction, or the last one if there are several. It may be the mark 、. */
  conjunction: Word;
  /** The noun phrases that are joined. */
  conjuncts: NounPhrase[];
}

/** A noun phrase, or several that are joined. */
export type Nominal = NounPhrase | Coordination;

/**
 * A phrase with a preposition, a localizer or both, such as 在北京, 桌子上 or 在他去世后. Phrases with 把 and 被
 * also have this type.
 */
export interface PrepositionalPhrase extends Span {
  /** Identifies the node as a prepositional phrase. */
  type: 'prepositional-phrase';
  /** The preposition before the object, such as 在, or `null` if there is none. */
  preposition: Word | null;
  /** The noun phrase or clause that the preposition or localizer applies to. */
  object: Nominal | Clause;
  /** The localizer after the object, such as 上, or `null` if there is none. */
  localizer: Word | null;
}

/** A verb or adjective with its modifiers and objects. */
export interface VerbPhrase extends Span {
  /** Identifies the node as a verb phrase. */
  type: 'verb-phrase';
  /** The adverbs, modals, times and phrases between the subject and the verb. */
  modifiers: Phrase[];
  /** The main verb or adjective. */
  head: Word;
  /** The aspect marker 了, 着 or 过, or `null` if there is none. */
  aspect: Word | null;
  /** The indirect object, such as 我 in 给我一本书, or `null` if there is none. */
  recipient: Nominal | null;
  /** The direct object, or `null` if there is none. */
  object: Nominal | Clause | Sentence | null;
  /** The next verb phrase of a series, such as 吃苹果 in 喜欢吃苹果, or `null` if there is none. */
  complement: VerbPhrase | null;
  /** Whether the verb is negated. */
  negated: boolean;
  /** Whether the verb is in the passive voice. */
  passive: boolean;
}

/** A predicate with its subject and adjuncts. */
export interface Clause extends Span {
  /** Identifies the node as a clause. */
  type: 'clause';
  /** The conjunction that introduces the clause, such as 但是, 所以 or 并, or `null`. */
  conjunction: Word | null;
  /** The times, places, causes and conditions before the subject or after the clause. */
  adjuncts: Phrase[];
  /** The subject, or `null` if there is none. */
  subject: Nominal | PrepositionalPhrase | null;
  /** Whether the subject comes from an earlier clause. Its offsets then lie outside this clause. */
  inherited: boolean;
  /** The verb phrase of the clause. */
  predicate: VerbPhrase;
}

/** The root of a phrase tree. */
export interface Sentence extends Span {
  /** Identifies the node as a sentence. */
  type: 'sentence';
  /** The clauses in order, together with the phrases that belong to no clause. */
  parts: Phrase[];
}

/** Any node of a phrase tree. Check `type` to tell the nodes apart. */
export type Phrase = Word | Nominal | PrepositionalPhrase | VerbPhrase | Clause | Sentence;
