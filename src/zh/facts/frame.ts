// Triplets in a form that compares, whatever their script, their aspect and their modifiers.
import { isDate } from '../dates.js';
import { plain } from '../plain.js';
import { recut } from '../syntax/recut.js';
import { denies, isCause, isCondition, isCoverb, isTimeNoun } from '../syntax/vocabulary.js';
import { cutText } from '../words.js';

/** A subject, a predicate and an object. A part that the sentence lacks is `''`. */
export interface Statement {
  /** Who or what the statement is about. */
  subject: string;
  /** The verb or adjective, with the words that belong to it. */
  predicate: string;
  /** The object of the predicate. */
  object: string;
}

/**
 * A statement that `answer` can use. It is a result of `triplets`, or one that you write yourself.
 */
export interface Fact extends Statement {
  /** The statement without its modifiers. Defaults to the statement itself. */
  core?: Statement | undefined;
}

/** A part: as it was written, in plain spelling without marks, and its core in that spelling. */
export interface Term {
  readonly written: string;
  readonly whole: string;
  readonly core: string;
}

export interface Frame {
  readonly subject: Term;
  readonly predicate: Term;
  /** The preposition between the predicate and the object, which is taken out of both. */
  readonly link: string;
  readonly object: Term;
}

export const bare = (text: string): string =>
  plain(text)
    .replace(/[\s“”‘’「」『』《》〈〉"']/g, '')
    .toLowerCase();

const toTerm = (written: string, core: string): Term => ({
  written,
  whole: bare(written),
  core: bare(core),
});

const opensPhrase = (word: string): boolean =>
  isCoverb(word) ||
  isCause(word) ||
  isCondition(word) ||
  word === '与' ||
  word === '和' ||
  word === '为';

/** A predicate without aspect, with one word for "not" and one for "is". */
const toVerb = (predicate: string): string =>
  bare(predicate)
    .replace(/(?<=.)[了着]|(?<=[^通经超度难错])过/g, '')
    .replace(/^(?:并|从来?)?(?:没有(?=.)|[不没未])/, '不')
    .replace(/^不$/, '不有')
    .replace(/^[就也都正]?[是为]$/, '是')
    .replace(/^位于$/, '在');

export function toFrame(fact: Fact): Frame {
  const core = fact.core ?? fact;
  const [first = '', second] = cutText(fact.object.slice(0, 8)).words;
  const opening = second !== undefined && opensPhrase(plain(first)) ? first : '';
  // 他有钱的话 is a condition, and 老师的话 is what a teacher says.
  const condition = core.object === fact.object && /的[话話]$/.test(fact.object) && '的话';
  const rest = (text: string): string =>
    text.startsWith(opening) ? text.slice(opening.length).trimStart() : text;
  const verb = toVerb(core.predicate);
  const closing = (!opening && /[在于到]$/.exec(verb)?.[0]) || '';
  const subject = toTerm(fact.subject, core.subject);
  const object = toTerm(rest(fact.object), rest(core.object));
  const link = (condition || plain(opening) || closing).replace(/^于$/, '在');
  const stem = verb.slice(0, verb.length - closing.length);
  // 苹果被吃了 is someone's 吃了苹果.
  if (object.whole === '' && /^不?被/.test(stem)) {
    return {
      subject: object,
      predicate: toTerm(fact.predicate, stem.replace('被', '')),
      link,
      object: subject,
    };
  }
  return { subject, predicate: toTerm(fact.predicate, stem), link, object };
}

const MAX_ENDINGS = 16;
const endings = /* @__PURE__ */ new WeakMap<Term, Set<string>>();

export const keyOf = ({ whole }: Term): string => whole.replaceAll('的', '');

/** The keys of all that a term also is: 一本书 is 书, but 熊猫 is no 猫, and 副总统 no 总统. */
export function endingsOf(term: Term): Set<string> {
  let found = endings.get(term);
  if (!found) {
    const { whole, core } = term;
    const { words, starts } = recut(cutText(whole));
    const isHead = (start: number, at: number): boolean =>
      start <= whole.length - core.length || (words[at - 1].length > 1 && words[at].length > 1);
    const own = denies(core)
      ? []
      : starts.filter(
          (start, at) => at > 0 && isHead(start, at) && !/^[副前原假准]$/.test(words[at - 1]),
        );
    found = new Set(
      [0, ...own.slice(-MAX_ENDINGS), whole.length].map((start) =>
        whole.slice(start).replaceAll('的', ''),
      ),
    );
    endings.set(term, found);
  }
  return found;
}

/** A fact may say more than the question does. It may not say less. */
export const fits = (asked: Term, stated: Term): boolean => endingsOf(stated).has(keyOf(asked));

export const isTime = ({ whole }: Term): boolean =>
  isDate(whole) ||
  isTimeNoun(whole) ||
  /(?:[^皇王太][后]|[^面门窗眼][前]|时|时候|期间|以来|[\d一二三四五六七八九十][年月日]|[年时朝]代|时期|世纪)$/.test(
    whole,
  );
