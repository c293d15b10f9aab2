import { plain } from '../plain.js';
import {
  type Chunk,
  type Chunks,
  indexFrom,
  isDe,
  isKind,
  type ParseClause,
  spanBetween,
} from './chunk.js';
import { parseLead } from './lead.js';
import { parseArgument, parseNominal } from './noun-phrase.js';
import { canPredicate } from './predicate.js';
import type { Phrase, VerbPhrase } from './tree.js';
import {
  denies,
  isAgentMarker,
  isCausative,
  isCopula,
  isGiving,
  isPurpose,
  isReporting,
  takesAction,
  takesVerb,
} from './vocabulary.js';

/** Takes what stands before the verb, and the chunks from the verb on. */
export function parseVerbPhrase(
  modifiers: Phrase[],
  chunks: Chunks,
  parseClause: ParseClause,
): VerbPhrase {
  const [verb] = chunks;
  const { source, start, end, aspectStart } = verb;
  const last = chunks.findLastIndex(
    (chunk, at) => at === 0 || chunk.kind !== 'particle' || isDe(chunk),
  );
  // 跑得 in 跑得很快.
  const hasExtent = chunks[1]?.key === '得' && last > 1;
  const headEnd = hasExtent ? chunks[1].end : (aspectStart ?? end);
  const markers = modifiers.map((phrase) =>
    plain(
      (phrase.type === 'prepositional-phrase'
        ? phrase.preposition
        : phrase.type === 'word'
          ? phrase
          : null
      )?.text ?? '',
    ),
  );
  const hasRecipient = isGiving(verb.key) && isRecipient(chunks.slice(1, last + 1));
  const rest = chunks.slice(hasExtent || hasRecipient ? 2 : 1, last + 1);
  return {
    type: 'verb-phrase',
    ...spanBetween(source, modifiers[0]?.start ?? start, chunks[last].end),
    modifiers,
    head: {
      type: 'word',
      kind: verb.kind === 'adjective' ? 'adjective' : 'verb',
      ...spanBetween(source, start, headEnd),
    },
    aspect:
      aspectStart === undefined
        ? null
        : { type: 'word', kind: 'particle', ...spanBetween(source, aspectStart, end) },
    recipient: hasRecipient ? parseNominal(chunks.slice(1, 2), parseClause) : null,
    ...(hasExtent
      ? { object: parseArgument(rest, parseClause), complement: null }
      : parseAfterVerb(verb, rest, parseClause)),
    negated: markers.some(denies) || (verb.kind === 'verb' && denies(verb.key)),
    passive: markers.some(isAgentMarker),
  };
}

/** Whether the first is who gets the rest: 我 in 给我一本书. */
const isRecipient = ([first, next]: Chunks): boolean =>
  isKind(first, 'pronoun')
    ? isKind(next, 'noun', 'pronoun', 'quantity', 'determiner')
    : isKind(first, 'noun') && isKind(next, 'pronoun', 'quantity', 'determiner');

function parseAfterVerb(
  verb: Chunk,
  rest: Chunks,
  parseClause: ParseClause,
): Pick<VerbPhrase, 'object' | 'complement'> {
  if (rest.length === 0) return { object: null, complement: null };
  if (
    isReporting(verb.key) &&
    !verb.isLinked &&
    !rest.some(({ key }) => key === '为' && verb.key === '称')
  ) {
    const [clause, left] = parseClause(rest) ?? [];
    const isSaid =
      clause && left?.length === 0 && verb.aspectStart === undefined && rest.length > 1;
    if (isSaid || !takesVerb(verb.key))
      return { object: isSaid ? clause : parseArgument(rest, parseClause), complement: null };
  }
  if (isCopula(verb.key) && !(isKind(rest[0], 'verb') && rest[0].isLinked && !rest.some(isDe)))
    return { object: parseArgument(rest, parseClause), complement: null };
  const next = indexFrom(rest, 0, (_, at) => continuesSeries(verb, rest, at));
  if (next === rest.length) return { object: parseNominal(rest, parseClause), complement: null };
  // The object ends where the modifiers of the next verb start.
  const objectEnd = Math.min(
    next,
    indexFrom(
      rest,
      0,
      (chunk, at) =>
        isKind(chunk, 'adverb', 'modal', 'preposition') &&
        (chunk.kind === 'preposition' || !rest.slice(at, next).some(isDe)),
    ),
  );
  return {
    object: objectEnd > 0 ? parseNominal(rest.slice(0, objectEnd), parseClause) : null,
    complement: parseVerbPhrase(
      parseLead(rest.slice(objectEnd, next), parseClause),
      rest.slice(next),
      parseClause,
    ),
  };
}

/** Whether a word after `verb` is a further predicate, and no part of the object. */
function continuesSeries(verb: Chunk, rest: Chunks, at: number): boolean {
  const [before, chunk] = [rest[at - 1], rest[at]];
  if (!canPredicate(rest, at) || isKind(before, 'conjunction', 'determiner')) return false;
  // 喜欢唱歌和跳舞 has two objects.
  if (isKind(rest[at + 1], 'conjunction') && rest.length === at + 3) return false;
  if (isCausative(verb.key)) return true;
  if (chunk.kind !== 'verb') return false;
  if (chunk.aspectStart !== undefined || isPurpose(before?.key)) return true;
  if (
    takesVerb(verb.key) &&
    !rest
      .slice(0, at)
      .some((other) => isKind(other, 'noun', 'pronoun') && !isKind(rest[0], 'preposition'))
  )
    return true;
  return !rest.slice(at).some(isDe) && !(takesAction(verb.key) && at === rest.length - 1);
}
