import {
  type Chunk,
  type Chunks,
  indexFrom,
  isDe,
  isKind,
  type ParseClause,
  spanOf,
  toWord,
} from './chunk.js';
import type { Nominal, NounPhrase, Phrase, PrepositionalPhrase } from './tree.js';
import { isConnective } from './vocabulary.js';

const isJoint = (chunk: Chunk): boolean => chunk.kind === 'conjunction' && !isConnective(chunk.key);

/** Takes any chunks, so long as there is one. */
export function parseNominal(chunks: Chunks, parseClause: ParseClause): Nominal {
  const pieces: Chunk[][] = [[]];
  for (const chunk of chunks) {
    if (isJoint(chunk)) pieces.push([]);
    else pieces[pieces.length - 1].push(chunk);
  }
  const conjuncts = pieces.filter((piece) => piece.length > 0);
  if (conjuncts.length < 2 || isJointInside(conjuncts)) return parseNounPhrase(chunks, parseClause);
  const last = conjuncts[conjuncts.length - 1];
  const etcetera = last.findIndex(({ key }) => key === '等' || key === '等等');
  if (etcetera > 0) last.length = etcetera;
  return {
    type: 'coordination',
    ...spanOf(chunks),
    conjunction: toWord([chunks.findLast(isJoint) as Chunk]),
    conjuncts: conjuncts.map((run) => parseNounPhrase(run, parseClause)),
  };
}

/** Whether the conjunction joins parts of a modifier, as in 中国和日本的关系 and 父母和孩子之间. */
function isJointInside(conjuncts: readonly Chunks[]): boolean {
  const [first] = conjuncts;
  const last = conjuncts[conjuncts.length - 1];
  if (last.some(({ key }) => key === '之间' || key === '之一')) return true;
  // 他和他的朋友.
  if (first.length === 1 && first[0].key === last[0].key) return false;
  const isNoModifier =
    first.some((chunk) => chunk.kind === 'preposition') || isKind(first.at(-1), 'adjective');
  return last.some(isDe) && (!first.some(isDe) || isNoModifier);
}

function parseNounPhrase(chunks: Chunks, parseClause: ParseClause): NounPhrase {
  const phrase: NounPhrase = {
    type: 'noun-phrase',
    ...spanOf(chunks),
    determiners: [],
    modifiers: [],
    head: null,
  };
  for (let from = 0; from < chunks.length; ) {
    // A 的 that nothing stands before is read as a word.
    const de = indexFrom(
      chunks,
      from + 1,
      (chunk, at) => isDe(chunk) && chunks[at + 1]?.key !== '一',
    );
    const isLast = de === chunks.length;
    while (from < de - 1 && isDeterminer(chunks[from]) && !isKind(chunks[from + 1], 'localizer')) {
      phrase.determiners.push(toWord([chunks[from++]]));
    }
    const run = chunks.slice(from, de);
    if (isLast) addHead(phrase, run);
    else phrase.modifiers.push(parseModifier(run, parseClause));
    from = de + 1;
  }
  return phrase;
}

const isDeterminer = (chunk: Chunk): boolean => isKind(chunk, 'determiner', 'quantity');

/** The head is the last run of nouns. A name starts one, and only a person's goes on: 贾根博士. */
function addHead(phrase: NounPhrase, run: Chunks): void {
  let first = run.length - 1;
  while (
    first > 0 &&
    (isKind(run[first], 'localizer') ||
      run[first].key === '之一' ||
      isDe(run[first - 1]) ||
      isDe(run[first]))
  )
    first--;
  while (first > 0 && joinsHead(run[first - 1], run[first])) first--;
  for (const chunk of run.slice(0, first)) {
    (isDeterminer(chunk) ? phrase.determiners : phrase.modifiers).push(toWord([chunk]));
  }
  const head = run.slice(first);
  phrase.head = toWord(head, head.length > 1 ? 'noun' : undefined);
}

function joinsHead(before: Chunk, chunk: Chunk): boolean {
  if (chunk.name === 'person' || !isKind(chunk, 'noun') || before.kind !== 'noun') return false;
  // 红楼 and 梦 are one title.
  if (chunk.key.length === 1) return true;
  return chunk.name
    ? before.name === chunk.name
    : before.name !== 'place' && before.name !== 'organization';
}

function parseModifier(run: Chunks, parseClause: ParseClause): Phrase {
  if (run.length === 1 && !isKind(run[0], 'noun', 'pronoun', 'verb')) return toWord(run);
  const clause = parseClause(run)?.[0];
  if (clause && clause.end === run[run.length - 1].end) {
    return clause.subject || clause.adjuncts.length > 0 || clause.conjunction
      ? clause
      : clause.predicate;
  }
  return isAdjunct(run) ? parsePrepositional(run, parseClause) : parseNominal(run, parseClause);
}

/** Whether they start with a preposition or end in a localizer, and have something more. */
export const isAdjunct = (chunks: Chunks): boolean =>
  chunks.length >
    Number(isKind(chunks[0], 'preposition')) + Number(isKind(chunks.at(-1), 'localizer')) &&
  (isKind(chunks[0], 'preposition') || isKind(chunks.at(-1), 'localizer'));

/** Takes chunks that pass `isAdjunct`. */
export function parsePrepositional(chunks: Chunks, parseClause: ParseClause): PrepositionalPhrase {
  const hasPreposition = isKind(chunks[0], 'preposition');
  const hasLocalizer = isKind(chunks.at(-1), 'localizer');
  const inner = chunks.slice(Number(hasPreposition), chunks.length - Number(hasLocalizer));
  return {
    type: 'prepositional-phrase',
    ...spanOf(chunks),
    preposition: hasPreposition ? toWord(chunks.slice(0, 1)) : null,
    object: parseArgument(inner, parseClause),
    localizer: hasLocalizer ? toWord(chunks.slice(-1)) : null,
  };
}

/** A clause if the chunks are one, and no verb in them stands before a 的; or else a noun phrase. */
export function parseArgument(
  chunks: Chunks,
  parseClause: ParseClause,
): PrepositionalPhrase['object'] {
  const [clause, rest] = parseClause(chunks) ?? [];
  if (!clause || rest?.length !== 0 || chunks.length === 1)
    return parseNominal(chunks, parseClause);
  const { head, aspect } = clause.predicate;
  const isRelative =
    !aspect &&
    !/[是为為]$/.test(head.text) &&
    chunks.some((chunk) => isDe(chunk) && chunk.start >= head.end);
  return isRelative ? parseNominal(chunks, parseClause) : clause;
}
