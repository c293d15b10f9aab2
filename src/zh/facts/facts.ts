import { plain } from '../plain.js';
import type { Clause, Phrase, PrepositionalPhrase, VerbPhrase } from '../syntax/tree.js';
import {
  denies,
  isAgentMarker,
  isCausative,
  isCollective,
  isCondition,
  isCopula,
  isDisposal,
  isDoubting,
  isHedge,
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
  /** Those of the adjuncts without which the rest is not stated. */
  readonly limits: readonly Phrase[];
  readonly isDenied: boolean;
}

const markerOf = (phrase: Phrase): string =>
  phrase.type === 'prepositional-phrase'
    ? plain((phrase.preposition ?? phrase.localizer)?.text ?? '')
    : '';

const isCircumstance = (phrase: Phrase): boolean =>
  phrase.type === 'prepositional-phrase' ||
  (phrase.type === 'noun-phrase' && phrase.head?.kind === 'time');

const isDenial = ({ type, text }: Phrase): boolean => type === 'word' && denies(plain(text));

/** The facts that a sentence or a clause states. Other phrases state none. */
export function factsOf(phrase: Phrase | null, speaker: Phrase | null = null): Parts[] {
  if (phrase?.type === 'sentence') return phrase.parts.flatMap((part) => factsOf(part, speaker));
  if (phrase?.type !== 'clause') return [];
  const { subject, adjuncts, predicate, conjunction } = phrase;
  // 他喜欢猫而不是狗 does not say that he is no dog.
  if (phrase.inherited && conjunction?.text === '而' && /^(?:不是|非)$/.test(predicate.head.text))
    return [];
  // A denial may stand before the subject, and a topic may be the object.
  const words = adjuncts.filter(({ type }) => type === 'word');
  const denials = words.some(isDenial) ? words : [];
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
      limits: adjuncts.filter((one) => isCondition(markerOf(one))),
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
  // 不跟他去北京 denies only the going with him.
  const limits = modifiers.filter(
    (one, at) =>
      adjuncts.includes(one) &&
      (isCondition(markerOf(one)) || modifiers.slice(0, at).some(isDenial)),
  );
  const context = { ...outer, adjuncts, limits: [...outer.limits, ...limits], isDenied };
  const withoutMoved = join(outer.prefix, toPredicate(phrase, undefined));
  const withMoved = join(outer.prefix, toPredicate(phrase, moved));

  if (complement) {
    // Before 是 all may be its subject: 他偷了钱是谣言.
    const isOwn = object && !isCausative(verb) && !isCopula(plain(complement.head.text));
    const own = isOwn ? combine({ ...context, adjuncts: [] }, withMoved, object) : [];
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
  const isPlain =
    withMoved.core.length === 1 &&
    !toPart(outer.subject).core.some(({ text }) => denies(plain(text)));
  const isStated =
    isPlain && !isDenied && context.limits.length === 0 && isReporting(verb) && !isDoubting(verb);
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
    // What 不 stands before is what it denies: 不一定, 不常.
    const isQualified = at > 0 && plain(modifiers[at - 1].text) === '不';
    const isEssential =
      one.type !== 'word' || one.kind !== 'adverb' || denies(key) || isQualified || isHedge(key);
    return isEssential ? essential(one) : optional(one);
  });
  return join(...lead, essential(head), optional(aspect), toPart(recipient));
}

/** A fact for the object, and one for each circumstance, in which the object joins the predicate. */
function combine(
  { subject, adjuncts, limits, isDenied }: Context,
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
  if (limits.length > 0) circumstances = [join(...limits.map(toPart))];
  const standsAlone =
    limits.length === 0 && (object !== null || (circumstances.length === 0 && subject !== null));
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
