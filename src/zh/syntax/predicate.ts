import { type Chunk, type Chunks, indexFrom, isDe, isKind } from './chunk.js';
import {
  isCausative,
  isCause,
  isConnective,
  isCopula,
  isReporting,
  isTimeLocalizer,
  takesVerb,
} from './vocabulary.js';

export const NONE = -1;

const isVerb = (chunk: Chunk): boolean => chunk.kind === 'verb';

/** Such a verb is seldom in a relative clause or a phrase of time. */
const isAssertive = ({ key, aspectStart }: Chunk): boolean =>
  aspectStart !== undefined || isCopula(key) || isReporting(key);

/** The index of the main verb or adjective, or NONE. Most of the work is telling it from those before a 的. */
export function findPredicate(chunks: Chunks): number {
  let best = NONE;
  let bestScore = -Infinity;
  for (let at = 0; at < chunks.length; at++) {
    const score = scoreAsPredicate(chunks, at);
    if (score === undefined || score <= bestScore) continue;
    best = at;
    bestScore = score;
  }
  return best;
}

/** Whether the word can be a predicate at all, and is neither a modifier nor the name of an action. */
export function canPredicate(chunks: Chunks, at: number): boolean {
  const [before, chunk, after] = [chunks[at - 1], chunks[at], chunks[at + 1]];
  if (before?.key === '所' && isKind(after, 'noun')) return false;
  if (isDe(after) && at + 2 < chunks.length) return false;
  if (isVerb(chunk)) {
    const isListed =
      before?.kind === 'conjunction' &&
      !isConnective(before.key) &&
      isKind(chunks[at - 2], 'noun') &&
      !after;
    const isNamed =
      isDe(before) ||
      isListed ||
      (before?.kind === 'determiner' && before.key.length > 1 && isKind(after, 'noun'));
    return (!isNamed || isAssertive(chunk)) && !isInTimePhrase(chunks, at);
  }
  const endsPhrase =
    after === undefined ||
    isKind(after, 'quantity', 'conjunction') ||
    (after.kind === 'particle' && after.key !== '地');
  return chunk.kind === 'adjective' && endsPhrase && !isDe(before);
}

/** 去世 in 他去世后, and 举行 in 在北京举行的会议上. */
function isInTimePhrase(chunks: Chunks, at: number): boolean {
  const end = indexFrom(chunks, at, (chunk) => chunk.kind === 'localizer');
  if (end === chunks.length) return false;
  const since = chunks.slice(0, at).findLastIndex((chunk) => chunk.kind === 'localizer') + 1;
  const isOpen = chunks
    .slice(since, at)
    .some(({ kind, key }) => kind === 'preposition' && /^(?:在|于|当|从|自|自从|直到)$/.test(key));
  const inner = chunks.slice(at + 1, end);
  if (inner.some((chunk) => chunk.kind === 'preposition' && chunk.key === '在')) return false;
  if (isTimeLocalizer(chunks[end].key)) {
    return (
      isOpen ||
      !(isAssertive(chunks[at]) || chunks[at].isLinked || isKind(inner.at(-1), 'time', 'quantity'))
    );
  }
  return (
    isOpen &&
    !isAssertive(chunks[at]) &&
    !chunks[at].isLinked &&
    (inner.length === 0 || inner.some(isDe) || isKind(chunks[end + 1], 'verb', 'adverb'))
  );
}

function scoreAsPredicate(chunks: Chunks, at: number): number | undefined {
  if (!canPredicate(chunks, at)) return undefined;
  const chunk = chunks[at];
  const before = chunks[at - 1];
  const isLed = isKind(before, 'adverb', 'modal') && before.key !== '所';
  let score = isLed ? 1 : 0;
  if (chunk.kind === 'adjective') score -= 2;
  if (isAssertive(chunk)) score += 2;
  if (takesVerb(chunk.key) || isCausative(chunk.key)) score += 1;
  // Nothing but a preposition stands before a noun that was taken for a verb.
  if (before?.kind === 'preposition' && before.key !== '被') score -= 4;
  const firstVerb = indexFrom(chunks, 0, isVerb);
  if (at === firstVerb && chunks.slice(0, at).some(({ key }) => isCause(key))) score -= 4;
  if (mayBeRelative(chunks, at)) score -= 5;
  // The first of a series leads it, unless a later verb is far more like a predicate.
  const earlier = indexFrom(
    chunks,
    0,
    (other, index) => isVerb(other) && canPredicate(chunks, index) && !mayBeRelative(chunks, index),
  );
  if (earlier >= at) return score;
  const leads =
    isAssertive(chunks[earlier]) ||
    takesVerb(chunks[earlier].key) ||
    isCausative(chunks[earlier].key);
  const isJoined = chunks.slice(earlier, at).some((other) => other.kind === 'conjunction');
  return score - (leads || isJoined ? 3 : isCopula(chunk.key) ? 1 : 2.5);
}

/** Whether a 的 follows, and after its noun a predicate: 写 in 写书的人是他. */
function mayBeRelative(chunks: Chunks, at: number): boolean {
  const chunk = chunks[at];
  if (isCopula(chunk.key) && chunk.key.endsWith('是')) return false;
  if (
    isReporting(chunk.key) ||
    isCausative(chunk.key) ||
    (chunk.aspectStart !== undefined && at > 0 && !chunk.key.endsWith('着'))
  )
    return false;
  const de = indexFrom(chunks, at, isDe);
  const next = indexFrom(chunks, de, (_, index) => canPredicate(chunks, index));
  if (next === chunks.length) return false;
  const isJoined = chunks
    .slice(de, next)
    .some(({ kind, key }) => kind === 'conjunction' && /^[并而但且]/.test(key));
  const isLed = at > 1 && isKind(chunks[at - 1], 'modal', 'adverb') && chunks[at - 1].key !== '所';
  return (
    !isJoined &&
    !(
      isLed &&
      !isAssertive(chunks[next]) &&
      chunks[next].kind === 'verb' &&
      !isKind(chunks[next - 1], 'adverb', 'modal')
    )
  );
}
