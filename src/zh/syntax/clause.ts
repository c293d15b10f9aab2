import { type Chunk, type Chunks, indexFrom, isDe, isKind, spanOf, toWord } from './chunk.js';
import { isArgument, parseLead } from './lead.js';
import { findPredicate, NONE } from './predicate.js';
import type { Clause, Phrase, Word } from './tree.js';
import { parseVerbPhrase } from './verb-phrase.js';
import {
  isAlternative,
  isCausative,
  isConnective,
  isCopula,
  isExistential,
  isReporting,
} from './vocabulary.js';

/** The first clause in the chunks, and those that are left after it; undefined if there is no predicate. */
export function parseClause(
  all: Chunks,
  predicate = findPredicate(all),
): [Clause, Chunks] | undefined {
  if (predicate === NONE) return undefined;
  const end = clauseEnd(all, predicate);
  const chunks = all.slice(0, end);
  const clause =
    parseExistential(chunks, predicate) ??
    parseCleft(chunks, predicate) ??
    build(chunks, predicate);
  return [clause, all.slice(end)];
}

/** A clause ends at a conjunction that another predicate follows. */
function clauseEnd(chunks: Chunks, predicate: number): number {
  return indexFrom(chunks, predicate + 1, ({ kind, key }, at) => {
    if (key === '而是') return true;
    // 不吃肉也不喝酒.
    const isResumed =
      kind === 'adverb' &&
      /^[也又却]$/.test(key) &&
      isKind(chunks[at - 1], 'noun') &&
      !isReporting(chunks[predicate].key) &&
      !isCausative(chunks[predicate].key);
    if (kind !== 'conjunction' && !isResumed) return false;
    const rest = chunks.slice(at + 1);
    const next = findPredicate(rest);
    if (next === NONE) return false;
    const isModifier = rest[next].kind === 'adjective' || rest.slice(next).some(isDe);
    if (isResumed) return !isModifier;
    if (isConnective(key))
      return !isModifier || !isKind(chunks[at - 1], 'adjective', 'verb') || at === predicate + 1;
    const isParallel = at === predicate + 1 || (rest.length > 1 && !isAlternative(key));
    return next === 0 && !isModifier && isParallel && !isReporting(chunks[predicate].key);
  });
}

function build(chunks: Chunks, predicate: number): Clause {
  const lead = parseLead(chunks.slice(0, predicate), parseClause);
  const isConjunction = (phrase: Phrase): phrase is Word =>
    phrase.type === 'word' && phrase.kind === 'conjunction';
  const phrases = lead.filter((phrase) => !isConjunction(phrase));
  const at = subjectIndex(phrases, chunks[predicate]);
  const modifiers = phrases.slice(at + 1);
  return {
    type: 'clause',
    ...spanOf(chunks),
    conjunction: lead.find(isConjunction) ?? null,
    adjuncts: phrases.slice(0, Math.max(at, 0)),
    subject: (phrases[at] as Clause['subject'] | undefined) ?? null,
    inherited: false,
    predicate: parseVerbPhrase(modifiers, chunks.slice(predicate), parseClause),
  };
}

function subjectIndex(phrases: readonly Phrase[], verb: Chunk): number {
  // In 这本书我看过 the first noun is only the topic.
  const pronoun = phrases.findIndex(
    (phrase) => phrase.type === 'noun-phrase' && /^[我你您他她]们?$/.test(phrase.text),
  );
  const noun = pronoun >= 0 ? pronoun : phrases.findIndex(isArgument);
  if (noun >= 0 || !(isExistential(verb.key) || isCopula(verb.key))) return noun;
  // A place or a time is the subject of 桌子上有书 and 今天是星期一.
  return phrases.findLastIndex(
    (phrase) =>
      phrase.type === 'noun-phrase' ||
      (phrase.type === 'prepositional-phrase' && !phrase.preposition),
  );
}

/** 没有人喜欢他 and 有三个人来了: the first word is the determiner of the subject. */
function parseExistential(chunks: Chunks, predicate: number): Clause | undefined {
  const opening = chunks[predicate];
  const isFirst = chunks
    .slice(0, predicate)
    .every((chunk) => isKind(chunk, 'conjunction', 'adverb'));
  if (!isFirst || !isExistential(opening.key)) return undefined;
  const rest = chunks.slice(predicate + 1);
  const next = findPredicate(rest);
  if (
    next < 1 ||
    isKind(rest[0], 'preposition') ||
    (rest.slice(next, -1).some(isDe) && opening.key === '有')
  )
    return undefined;
  const from = indexFrom(chunks, 0, (chunk) => chunk.kind !== 'conjunction');
  const determiners = chunks
    .slice(from, predicate + 1)
    .map((chunk): Chunk => ({ ...chunk, kind: 'determiner' }));
  return build([...chunks.slice(0, from), ...determiners, ...rest], predicate + 1 + next);
}

/** 是…的 around a clause stresses it. In 这本书是他写的 the first noun is what was written. */
function parseCleft(chunks: Chunks, predicate: number): Clause | undefined {
  const copula = chunks[predicate];
  if (!isCopula(copula.key) || !copula.key.endsWith('是') || !isDe(chunks.at(-1))) return undefined;
  const inner = chunks.slice(predicate + 1, -1);
  const verb = findPredicate(inner);
  if (verb === NONE || inner[verb].kind !== 'verb') return undefined;
  const outer = build(chunks.slice(0, predicate + 1), predicate);
  const stressed = build(inner, verb);
  const denial = copula.key === '是' ? [] : [toWord([copula], 'adverb')];
  const modifiers = [
    ...outer.predicate.modifiers,
    ...denial,
    ...stressed.adjuncts,
    ...stressed.predicate.modifiers,
  ];
  const verbPhrase = parseVerbPhrase(modifiers, inner.slice(verb), parseClause);
  if (!stressed.subject) return { ...outer, ...spanOf(chunks), predicate: verbPhrase };
  if (verbPhrase.object || outer.subject?.type === 'prepositional-phrase') return undefined;
  return {
    ...outer,
    ...spanOf(chunks),
    subject: stressed.subject,
    predicate: { ...verbPhrase, object: outer.subject },
  };
}
