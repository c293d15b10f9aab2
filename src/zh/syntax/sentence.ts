import { plain } from '../plain.js';
import { type Chunk, type Chunks, isKind, spanBetween, spanOf } from './chunk.js';
import { parseClause } from './clause.js';
import { isArgument, parseLead } from './lead.js';
import { isAdjunct, parsePrepositional } from './noun-phrase.js';
import { findPredicate, NONE } from './predicate.js';
import { mayBeVerb } from './recut.js';
import type { Clause, Phrase, Sentence } from './tree.js';
import { denies, isCause, isCondition, isConnective, isCoverb, isReporting } from './vocabulary.js';

/** A longer stretch without a comma is cut, which keeps the time linear. */
const MAX_SEGMENT = 48;

function splitAtCommas(chunks: Chunks): Chunks[] {
  const segments: Chunk[][] = [[]];
  for (const chunk of chunks) {
    const isMark = chunk.kind === 'punctuation';
    const segment = segments[segments.length - 1];
    const awaitsObject = /^(?:是|包括|在于)$/.test(segment.at(-1)?.key ?? '');
    if ((isMark && !awaitsObject) || segment.length === MAX_SEGMENT) segments.push([]);
    if (!isMark) segments[segments.length - 1].push(chunk);
  }
  return segments.filter((segment) => segment.length > 0);
}

export function parseSentence(chunks: Chunks): Sentence | undefined {
  const segments = splitAtCommas(chunks);
  return segments.length > 0 ? joinSegments(segments) : undefined;
}

/** Makes clauses of the segments. One without a verb belongs to the next clause, or else to the last. */
function joinSegments(segments: readonly Chunks[]): Sentence {
  const { source } = segments[0][0];
  const parts: Phrase[] = [];
  let waiting: Phrase[] = [];
  let subject: Clause['subject'] = null;
  for (const [index, segment] of segments.entries()) {
    const isLast = index === segments.length - 1;
    const { clauses, loose } = parseSegment(segment, isLast);
    for (const clause of clauses) {
      attach(clause, waiting, source);
      waiting = [];
      clause.inherited = !clause.subject && subject !== null;
      clause.subject ??= subject;
      subject = clause.subject;
      parts.push(clause);
    }
    const last = clauses.at(-1);
    if (
      last &&
      !isLast &&
      isReporting(segment[segment.length - 1].key) &&
      last.predicate.end === segment[segment.length - 1].end &&
      !last.predicate.object &&
      !last.predicate.complement
    ) {
      const said = joinSegments(segments.slice(index + 1));
      last.predicate.object = said;
      for (const node of [last, last.predicate])
        Object.assign(node, spanBetween(source, node.start, said.end));
      break;
    }
    for (const phrase of loose) {
      if (phrase.type === 'prepositional-phrase' && phrase.object.type === 'clause')
        subject ??= phrase.object.subject;
      // A noun between clauses mostly adds to the one before, and is no subject of the next.
      if (isArgument(phrase) && (parts.length > 0 || waiting.some(isArgument))) parts.push(phrase);
      else waiting.push(phrase);
    }
  }
  const last = parts.at(-1);
  if (last?.type === 'clause' && waiting.length > 0) {
    last.adjuncts.push(...waiting);
    Object.assign(last, spanBetween(source, last.start, waiting[waiting.length - 1].end));
  } else parts.push(...waiting);
  return {
    type: 'sentence',
    ...spanOf(segments.flat()),
    parts: parts.sort((a, b) => a.start - b.start),
  };
}

function attach(clause: Clause, waiting: readonly Phrase[], source: string): void {
  if (waiting.length === 0) return;
  const topic = clause.subject
    ? undefined
    : (waiting.find(isArgument) as Clause['subject'] | undefined);
  clause.subject ??= topic ?? null;
  clause.adjuncts.unshift(...waiting.filter((phrase) => phrase !== topic));
  Object.assign(clause, spanBetween(source, waiting[0].start, clause.end));
}

function parseSegment(segment: Chunks, isLast: boolean): { clauses: Clause[]; loose: Phrase[] } {
  const opening = segment.findIndex(({ kind }) => kind !== 'conjunction');
  const key = segment[opening]?.key;
  const body = segment.slice(opening);
  const isWhole = !body.some(
    (chunk, at) => at > 0 && /^(?:就|所以|而|才|都|也|则)$/.test(chunk.key),
  );
  if (
    (isCause(key) || isCondition(key) || segment.at(-1)?.key === '的话') &&
    isAdjunct(body) &&
    (isWhole || !isLast)
  ) {
    return { clauses: [], loose: [parsePrepositional(body, parseClause)] };
  }
  const clauses: Clause[] = [];
  let rest = segment;
  for (
    let parsed = parseClause(rest, predicateOf(rest, isLast));
    parsed;
    parsed = parseClause(rest)
  ) {
    if (clauses.length > 0) shareDenial(clauses[clauses.length - 1], parsed[0]);
    clauses.push(parsed[0]);
    rest = parsed[1];
  }
  return { clauses, loose: parseLead(rest, parseClause) };
}

/** In 不抽烟、喝酒 the one 不 is for both verbs, so the second clause gets it too. */
function shareDenial(first: Clause, second: Clause): void {
  const { subject, conjunction, predicate } = second;
  const joint = plain(conjunction?.text ?? '');
  const isBare = !subject && predicate.modifiers.length === 0 && !predicate.aspect;
  if (!isBare || (isConnective(joint) && joint !== '并')) return;
  const words = [...first.adjuncts, ...first.predicate.modifiers].filter(
    ({ type }) => type === 'word',
  );
  if (!words.some(({ text }) => denies(plain(text)))) return;
  second.adjuncts.unshift(...words);
  predicate.negated = true;
}

/** Where no word was tagged as a verb, the likeliest one is taken. */
function predicateOf(segment: Chunks, isLast: boolean): number {
  const found = findPredicate(segment);
  if (found !== NONE) return found;
  const last = segment.findLastIndex(({ kind }) => kind !== 'particle');
  // 在 in 他在北京, and 给 in 他给我一本书.
  const isStatement =
    isLast || (isKind(segment[0], 'pronoun', 'noun') && !isKind(segment.at(-1), 'localizer'));
  const coverb = segment.findIndex(
    ({ key }, at) =>
      isStatement &&
      isCoverb(key) &&
      isKind(segment[at - 1], 'noun', 'pronoun', 'adverb', 'modal', 'time'),
  );
  // 工作 in 他在北京工作.
  const endsInVerb =
    isKind(segment[last - 1], 'noun', 'pronoun', 'localizer', 'adverb', 'modal') &&
    mayBeVerb(segment[last].key);
  if (
    endsInVerb &&
    segment.slice(1, last).some((chunk) => isKind(chunk, 'preposition', 'adverb', 'modal'))
  )
    return last;
  const needsVerb = segment.slice(0, last - 1).some(({ key }) => key === '把' || key === '被');
  return coverb === NONE && needsVerb && last > 1 ? last : coverb;
}
