import { plain } from '../plain.js';
import type { Clause, Phrase, PrepositionalPhrase, VerbPhrase } from '../syntax/tree.js';
import {
  denies,
  isAgentMarker,
  isCausative,
  isCollective,
  isCondition,
  isDisposal,
  isDoubting,
  isReporting,
} from '../syntax/vocabulary.js';
import { essential, join, NOTHING, optional, type Part, toPart, toParts } from './part.js';

type Parts = readonly [subject: Part, predicate: Part, object: Part];

/** Lists are not spelt out beyond this many facts for a verb. */
const MAX_COMBINATIONS = 64;

/** What the verbs before this one in a series have settled. */
interface Context {
  readonly subject: Phrase | null;
  readonly prefix: Part;
  readonly adjuncts: readonly Phrase[];
  readonly isDenied: boolean;
}

const markerOf = (phrase: Phrase): string =>
  phrase.type === 'prepositional-phrase' ? plain(phrase.preposition?.text ?? '') : '';

const isCircumstance = (phrase: Phrase): boolean =>
  phrase.type === 'prepositional-phrase' ||
  (phrase.type === 'noun-phrase' && phrase.head?.kind === 'time');

/** The facts that a sentence or a clause states. Other phrases state none. */
export function factsOf(phrase: Phrase | null, speaker: Phrase | null = null): Parts[] {
  if (phrase?.type === 'sentence') return phrase.parts.flatMap((part) => factsOf(part, speaker));
  if (phrase?.type !== 'clause') return [];
  const { subject, adjuncts, predicate } = phrase;
  // A denial may stand before the subject, and a topic may be the object.
  const denials = adjuncts.filter(({ type, text }) => type === 'word' && denies(plain(text)));
  const topic = adjuncts.findLast((one) => !isCircumstance(one) && one.type !== 'word');
  const takesTopic =
    topic && !predicate.object && !predicate.complement && predicate.head.kind === 'verb';
  const causes = adjuncts.flatMap((one) =>
    /^(?:因为?|由于)$/.test(markerOf(one)) ? factsOf((one as PrepositionalPhrase).object) : [],
  );
  return [
    ...causes,
    ...factsOfVerb(takesTopic ? { ...predicate, object: topic as Clause } : predicate, {
      subject: subject ?? speaker,
      prefix: essential(...denials),
      adjuncts: adjuncts.filter(isCircumstance),
      isDenied: denials.length > 0,
    }),
  ];
}

function factsOfVerb(phrase: VerbPhrase, outer: Context): Parts[] {
  const { head, object, complement, modifiers } = phrase;
  const verb = plain(head.text);
  const isDenied = outer.isDenied || phrase.negated;
  const moved = modifiers.find(
    (one) => isDisposal(markerOf(one)) || isAgentMarker(markerOf(one)),
  ) as PrepositionalPhrase | undefined;
  const adjuncts = [
    ...outer.adjuncts,
    ...modifiers.filter((one) => one !== moved && isCircumstance(one)),
  ];
  const context = { ...outer, adjuncts, isDenied };
  const withoutMoved = join(outer.prefix, toPredicate(phrase, undefined));
  const withMoved = join(outer.prefix, toPredicate(phrase, moved));

  if (complement) {
    const own =
      object && !isCausative(verb) ? combine({ ...context, adjuncts: [] }, withMoved, object) : [];
    const prefix = join(withMoved, toPart(object));
    const isBare =
      !complement.object && !complement.complement && !complement.modifiers.some(isCircumstance);
    return [
      ...own,
      ...(isBare
        ? combine(context, prefix, complement)
        : factsOfVerb(complement, { ...context, prefix })),
    ];
  }
  if (moved) {
    // 他把书买了 and 书被他买了 both state 他, 买了, 书.
    const [subject, patient] = isDisposal(markerOf(moved))
      ? [outer.subject, moved.object]
      : [moved.object, outer.subject];
    if (!object && (outer.prefix.whole.length === 0 || subject === outer.subject)) {
      return combine({ ...context, subject }, withoutMoved, patient);
    }
  }
  const isStated =
    !isDenied && !isDoubting(verb) && isReporting(verb) && outer.prefix.whole.length === 0;
  return [
    ...combine(context, withMoved, object),
    ...(isStated ? factsOf(object, outer.subject) : []),
  ];
}

/** The verb with its adverbs and modals, and perhaps its phrase with 把 or 被. */
function toPredicate(
  { modifiers, head, aspect, recipient }: VerbPhrase,
  moved: Phrase | undefined,
): Part {
  const lead = modifiers.map((one, at) => {
    if (one === moved) return toPart(one);
    if (isCircumstance(one)) return NOTHING;
    const key = plain(one.text);
    // 来 only ties 通过行动 to its verb.
    const isTie = key === '来' && modifiers[at - 1]?.type === 'prepositional-phrase';
    if (isTie || (one.type === 'word' && one.kind === 'conjunction')) return NOTHING;
    const isEssential =
      one.type !== 'word' ||
      one.kind !== 'adverb' ||
      denies(key) ||
      /^(?:几乎|可能|也许|或许|大概|似乎)$/.test(key);
    return isEssential ? essential(one) : optional(one);
  });
  return join(...lead, essential(head), optional(aspect), toPart(recipient));
}

/** A fact for the object, and one for each circumstance, in which the object joins the predicate. */
function combine(
  { subject, adjuncts, isDenied }: Context,
  predicate: Part,
  object: Phrase | null,
): Parts[] {
  const isGroup = [...predicate.core, ...toPart(object).core].some(({ text }) =>
    isCollective(plain(text)),
  );
  let subjects = isGroup ? [toPart(subject)] : toParts(subject, isDenied);
  let objects = toParts(object, isDenied);
  let circumstances = adjuncts.flatMap((one) => toParts(one, false));
  if (subjects.length * objects.length * (circumstances.length + 1) > MAX_COMBINATIONS) {
    [subjects, objects, circumstances] = [
      [toPart(subject)],
      [toPart(object)],
      adjuncts.map(toPart),
    ];
  }
  // What holds only on a condition is not stated without it.
  const conditions = adjuncts.filter((one) => isCondition(markerOf(one)));
  if (conditions.length > 0) circumstances = conditions.map(toPart);
  const standsAlone =
    conditions.length === 0 &&
    (object !== null || (circumstances.length === 0 && subject !== null));
  const isSpeech = object?.type === 'sentence';
  return subjects.flatMap((who) =>
    objects.flatMap((what): Parts[] => [
      ...(standsAlone ? [[who, predicate, what] as const] : []),
      ...(isSpeech && standsAlone
        ? []
        : circumstances.map((how): Parts => [who, join(predicate, what), how])),
    ]),
  );
}
