import {
  type Chunk,
  type Chunks,
  indexFrom,
  isDe,
  isKind,
  type ParseClause,
  toWord,
} from './chunk.js';
import { isAdjunct, parseNominal, parsePrepositional } from './noun-phrase.js';
import type { Phrase } from './tree.js';
import { isCause, isCondition, isConnective, isPersonal, isTimeLocalizer } from './vocabulary.js';

/** Cuts what stands before a verb into phrases: the subject, times, adverbs, prepositional phrases. */
export function parseLead(chunks: Chunks, parseClause: ParseClause): Phrase[] {
  const phrases: Phrase[] = [];
  for (let from = 0; from < chunks.length; ) {
    const hasSubject = phrases.some(isArgument);
    const run = chunks.slice(from, phraseEnd(chunks, from, hasSubject));
    phrases.push(toPhrase(run, parseClause));
    from += run.length;
  }
  return phrases;
}

/** Whether it can be a subject: it is a noun phrase, and no time. */
export const isArgument = (phrase: Phrase): boolean =>
  phrase.type === 'coordination' || (phrase.type === 'noun-phrase' && phrase.head?.kind !== 'time');

const isManner = (chunk: Chunk | undefined): boolean =>
  chunk?.kind === 'particle' && chunk.key === '地';

const standsAlone = (chunk: Chunk): boolean =>
  isKind(chunk, 'adverb', 'modal') || (chunk.kind === 'conjunction' && isConnective(chunk.key));

function toPhrase(run: Chunks, parseClause: ParseClause): Phrase {
  if (isManner(run.at(-1))) return toWord(run, 'adverb');
  if (isAdjunct(run)) return parsePrepositional(run, parseClause);
  if (run.length > 1 || isKind(run[0], 'noun', 'pronoun', 'time', 'determiner', 'quantity'))
    return parseNominal(run, parseClause);
  // An adjective that stands before a verb is an adverb: 努力工作.
  return toWord(run, run[0].kind === 'adjective' ? 'adverb' : undefined);
}

/** Where the phrase that starts at `from` ends. */
function phraseEnd(chunks: Chunks, from: number, hasSubject: boolean): number {
  const chunk = chunks[from];
  if (isManner(chunks[from + 1])) return from + 2;
  if (chunk.kind === 'conjunction') return from + 1;
  if (standsAlone(chunk) && (hasSubject || !opensModifier(chunks, from))) return from + 1;
  if (chunk.kind !== 'preposition') return nominalEnd(chunks, from);
  if (!hasSubject && opensModifier(chunks, from)) return nominalEnd(chunks, from);
  if (from + 1 === chunks.length || (chunk.key === '被' && standsAlone(chunks[from + 1])))
    return from + 1;

  const localizer = indexFrom(
    chunks,
    from,
    (other, at) => other.kind === 'localizer' && !isDe(chunks[at + 1]),
  );
  const isOwn = !chunks
    .slice(from + 1, localizer)
    .some(
      ({ kind, key }) => kind === 'preposition' && (key === '在' || key === '把' || key === '被'),
    );
  if (localizer < chunks.length && isOwn && !/^[把将被]$/.test(chunk.key)) return localizer + 1;
  const verb = indexFrom(chunks, from, (other) => other.kind === 'verb');
  const takesClause = (isCause(chunk.key) || isCondition(chunk.key)) && verb < chunks.length;
  return nominalEnd(chunks, takesClause ? verb : from + 1);
}

/** Whether a word starts a modifier of a later noun: 最大的城市, 在北京买的书, 在船上的人. */
function opensModifier(chunks: Chunks, at: number): boolean {
  const de = indexFrom(chunks, at, isDe);
  if (de === chunks.length || isConnective(chunks[at].key)) return false;
  const inner = chunks.slice(at + 1, de);
  if (chunks[at].kind !== 'preposition')
    return !isKind(inner[0], 'noun', 'pronoun', 'determiner', 'quantity', 'time');
  const isClosedLater = chunks.slice(de).some((chunk) => chunk.kind === 'localizer');
  return (
    isKind(inner.at(-1), 'localizer') ||
    (inner.some((chunk) => chunk.kind === 'verb') && !isClosedLater)
  );
}

function nominalEnd(chunks: Chunks, from: number): number {
  return indexFrom(chunks, from + 1, (chunk, at) => {
    const before = chunks[at - 1];
    if (
      isDe(chunk) ||
      (isDe(before) && !isKind(chunk, 'adverb', 'modal', 'preposition')) ||
      chunk.kind === 'localizer'
    )
      return false;
    if (isKind(chunk, 'conjunction') ? !isConnective(chunk.key) : isKind(before, 'conjunction'))
      return false;
    if (before.kind === 'localizer' || isManner(chunks[at + 1])) return true;
    if (standsAlone(chunk) || chunk.kind === 'preposition') return !opensModifier(chunks, at);
    if (chunk.kind === 'time')
      return (
        !isDe(chunks[at + 1]) && before.kind !== 'time' && !isKind(before, 'determiner', 'quantity')
      );
    if (before.kind === 'time') return !isKind(chunk, 'verb') || !opensModifier(chunks, at - 1);
    // 他什么都不吃 and 他一本书也没买.
    if (isPersonal(before.key) && (chunk.kind === 'quantity' || chunk.key === '什么'))
      return at === from + 1 && chunks.slice(at).some(({ key }) => key === '都' || key === '也');
    if (chunk.kind === 'pronoun')
      return isKind(before, 'noun') && !/^(?:自己|本人|本身)$/.test(chunk.key);
    if (chunk.kind === 'adjective') return at === chunks.length - 1;
    // The subject of 他毕业后去了北京 ends before the phrase of time.
    const localizer =
      chunks[indexFrom(chunks, at, (other) => isDe(other) || other.kind === 'localizer')];
    return (
      chunk.kind === 'verb' &&
      isTimeLocalizer(localizer?.key) &&
      isKind(before, 'noun', 'pronoun') &&
      chunks.at(-1) === localizer
    );
  });
}
