import { plain } from '../plain.js';
import type { NounPhrase, Phrase } from '../syntax/tree.js';
import { denies, isAlternative } from '../syntax/vocabulary.js';
import type { Span } from '../words.js';

/** A subject, a predicate or an object, as pieces of the text. */
export interface Part {
  readonly whole: readonly Span[];
  readonly core: readonly Span[];
}

export const NOTHING: Part = { whole: [], core: [] };

export const join = (...parts: Part[]): Part => ({
  whole: parts.flatMap(({ whole }) => whole),
  core: parts.flatMap(({ core }) => core),
});

/** Words that are in the core too. */
export const essential = (...spans: (Span | null)[]): Part => {
  const whole = spans.filter((span) => span !== null);
  return { whole, core: whole };
};

export const optional = (span: Span | null): Part => ({ whole: span ? [span] : [], core: [] });

/** A phrase as one part. */
export function toPart(phrase: Phrase | null): Part {
  return phrase ? { whole: [phrase], core: coreOf(phrase) } : NOTHING;
}

function coreOf(phrase: Phrase): Span[] {
  if (phrase.type === 'noun-phrase')
    return phrase.head && !hasDenial(phrase) ? [phrase.head] : [phrase];
  if (phrase.type !== 'prepositional-phrase') return [phrase];
  return [phrase.preposition ?? [], coreOf(phrase.object), phrase.localizer ?? []].flat();
}

/** 没有人 and 不诚实的人 would mean something else without their modifiers. */
const hasDenial = ({ determiners, modifiers }: NounPhrase): boolean =>
  [...determiners, ...modifiers].some(
    ({ text }) => denies(plain(text)) || /^[零非无無]/.test(text),
  );

/** A part for each member of a coordination. "Or" says nothing of either, unless it is denied. */
export function toParts(phrase: Phrase | null, isDenied: boolean): Part[] {
  if (phrase?.type === 'prepositional-phrase' && phrase.localizer?.text[0] !== '之') {
    const inner = toParts(phrase.object, isDenied);
    return inner.map((part) =>
      join(essential(phrase.preposition), part, essential(phrase.localizer)),
    );
  }
  const isEach =
    phrase?.type === 'coordination' && (isDenied || !isAlternative(plain(phrase.conjunction.text)));
  return isEach ? phrase.conjuncts.map(toPart) : [toPart(phrase)];
}

/** Pieces with nothing but white space between them are one range. */
export function rangesOf(pieces: readonly Span[], source: string): [number, number][] {
  const ranges: [number, number][] = [];
  for (const { start, end } of pieces) {
    const last = ranges.at(-1);
    if (last && last[1] <= start && source.slice(last[1], start).trim() === '') last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}

export const textOf = (pieces: readonly Span[], source: string): string =>
  rangesOf(pieces, source)
    .map(([start, end]) => source.slice(start, end))
    .join('');
