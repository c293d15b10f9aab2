import { appendTo } from '../arrays.js';
import { check, checkQuery, isRecord, isString, type Rule } from '../validate.js';
import {
  bare,
  endingsOf,
  type Fact,
  type Frame,
  fits,
  isTime,
  keyOf,
  type Statement,
  type Term,
  toFrame,
} from './facts/frame.js';
import { GAP, pose } from './facts/pose.js';
import { findQuestion, type QuestionType } from './question.js';
import { isCause, isCondition } from './syntax/vocabulary.js';

const isStatement = (value: unknown): value is Statement & { core?: unknown } =>
  isRecord(value) && isString(value.subject) && isString(value.predicate) && isString(value.object);

const FACTS: Rule = [
  (value) =>
    Array.isArray(value) && value.every((one) => isStatement(one) && isStatement(one.core ?? one)),
  'an array of triplets, each with a subject, a predicate and an object',
];
const MEASURED = /(?:[米里尺寸岁斤克吨磅亩顷升年月天周秒]|小时|分钟|世纪)[多半]?$/;
const AMOUNT = /[\d０-９零一二两兩三四五六七八九十百千万萬半].*/u;

/**
 * Answers a Chinese question from a list of facts, in the words of those facts. Returns an empty
 * list if they contain no answer. A yes-no question is answered with the predicate, such as 写了 or
 * 没写, as in spoken Chinese.
 *
 * @example
 * import { answer, triplets } from 'polytrie/zh';
 *
 * const facts = triplets('曹雪芹写了红楼梦。');
 * answer('谁写了红楼梦？', facts); // ['曹雪芹']
 * answer('谁写了西游记？', facts); // []
 */
export function answer(text: string, facts: readonly Fact[]): string[] {
  checkQuery(text);
  check('The facts', facts, FACTS);
  const asked = findQuestion(text);
  if (!asked || asked.type === 'what-about') return [];
  const stated = facts
    .map(toFrame)
    .filter(({ link }) => !isCondition(link))
    .flatMap(withConverse);
  const answers = pose(text, asked).flatMap((frames) =>
    asked.type === 'yes-no' ? confirm(frames, stated) : fill(asked.type, frames, stated),
  );
  return [...new Set(answers)].filter((one) => one !== '');
}

/** If 北京 is 中国的首都, then 中国的首都 is 北京. */
const withConverse = (frame: Frame): Frame[] =>
  frame.predicate.core === '是' && frame.link === ''
    ? [frame, { ...frame, subject: frame.object, object: frame.subject }]
    : [frame];

/** Whether a fact has the question's subject and object. A time may lack its preposition. */
const hasParts = (asked: Frame, stated: Frame): boolean =>
  fits(asked.subject, stated.subject) &&
  fits(asked.object, stated.object) &&
  (asked.link === stated.link || asked.object.whole === '' || isTime(asked.object));

function confirm(frames: readonly Frame[], stated: readonly Frame[]): string[] {
  const affirmed = ({ predicate }: Frame): string => predicate.core.replace(/^不/, '');
  const matches = frames.map((asked) =>
    stated.filter((one) => affirmed(one) === affirmed(asked) && hasParts(asked, one)),
  );
  return matches.every(({ length }) => length > 0)
    ? (matches[0] ?? []).map(({ predicate }) => predicate.written)
    : [];
}

/** Takes candidates by the frame with the gap, and keeps those of which the other frames hold too. */
function fill(type: QuestionType, frames: readonly Frame[], stated: readonly Frame[]): string[] {
  const open =
    frames.find(({ subject, object }) => `${subject.whole}${object.whole}`.includes(GAP)) ??
    frames.find(({ predicate }) => predicate.core.includes(GAP));
  if (!open) return [];
  const holds = checker(stated);
  return stated.flatMap((fact) => {
    const [found, filling] = takeAnswer(type, open, fact) ?? [];
    const isSaid = (frame: Frame): boolean =>
      frame === open || holds(filling ? withFilling(frame, open, filling) : frame);
    return found !== undefined && frames.every(isSaid) ? [found] : [];
  });
}

/** Tells whether any of the facts states a frame, without reading all of them each time. */
function checker(stated: readonly Frame[]): (asked: Frame) => boolean {
  const index = new Map<string, Frame[]>();
  for (const fact of stated) {
    for (const ending of endingsOf(fact.subject))
      appendTo(index, `${fact.predicate.core} ${ending}`, fact);
  }
  const known = new Map<string, boolean>();
  return (asked) => {
    const key = `${asked.predicate.core} ${keyOf(asked.subject)}`;
    const whole = `${key} ${asked.link} ${asked.object.whole}`;
    if (!known.has(whole))
      known.set(
        whole,
        (index.get(key) ?? []).some((one) => hasParts(asked, one)),
      );
    return known.get(whole) as boolean;
  };
}

function withFilling(frame: Frame, open: Frame, filling: Term): Frame {
  const gap = open.subject.whole.includes(GAP) ? open.subject : open.object;
  const replace = (term: Term): Term => (term.whole === gap.whole ? filling : term);
  const core = frame.predicate.core.replace(gap.core, () =>
    gap.whole.includes(GAP) ? filling.core : gap.core,
  );
  return {
    ...frame,
    subject: replace(frame.subject),
    object: replace(frame.object),
    predicate: { ...frame.predicate, core },
  };
}

/** The answer that one fact gives, and the term that it is from. */
function takeAnswer(type: QuestionType, open: Frame, fact: Frame): [string, Term?] | undefined {
  const verb = open.predicate.core;
  if (open.subject.whole.includes(GAP)) {
    const isSame =
      verb === fact.predicate.core && hasParts({ ...open, subject: fact.subject }, fact);
    return isSame ? narrow(type, open.subject, fact.subject) : undefined;
  }
  if (verb.includes(GAP)) {
    const [before, after] = verb.split(GAP);
    const { core, written } = fact.predicate;
    const isSame = core.startsWith(before) && core.endsWith(after) && hasParts(open, fact);
    const inner = core.slice(before.length, core.length - after.length);
    const at = bare(written).indexOf(inner);
    return isSame
      ? [bare(written).length === written.length ? written.slice(at, at + inner.length) : inner]
      : undefined;
  }
  if (/^[做干]$/.test(verb) && open.object.whole === GAP && verb !== fact.predicate.core) {
    const isDeed =
      fits(open.subject, fact.subject) &&
      fact.predicate.core !== '是' &&
      !isTime(fact.object) &&
      (fact.link === '' || /[在于到]$/.test(fact.predicate.whole));
    return isDeed ? [fact.predicate.written + fact.object.written] : undefined;
  }
  const stated = fact.predicate.core;
  const asksCircumstance = ['when', 'where', 'why', 'how'].includes(type);
  const isSame = fits(open.subject, fact.subject)
    ? stated === verb ||
      (asksCircumstance && stated.startsWith(verb) && /[在于到]/.test(stated[verb.length]))
    : // 红楼梦是什么时候写的.
      asksCircumstance && stated === verb + open.subject.core;
  if (!isSame || !suits(type, open, fact)) return undefined;
  return type === 'why' || type === 'how'
    ? [fact.link + fact.object.written]
    : narrow(type, open.object, fact.object);
}

/** Whether a fact's object is of the kind that is asked for. */
function suits(type: QuestionType, open: Frame, { link, object, predicate }: Frame): boolean {
  if (type === 'when') return isTime(object);
  if (type === 'why') return isCause(link);
  if (type === 'how') return /^(?:用|以|通过|靠|凭)$/.test(link);
  return (
    link === open.link && (!isTime(object) || predicate.core === '是' || type.startsWith('how-'))
  );
}

/** The part of a fact's term that is asked for: the owner for 谁的书, the number for 几本书. */
function narrow(type: QuestionType, gap: Term, stated: Term): [string, Term] | undefined {
  const [before, after] = gap.whole.split(GAP);
  const hasRest = stated.whole.includes(before.replace(/的$/, ''));
  const isAmount = type.startsWith('how-');
  if (isAmount && type !== 'how-many' && !MEASURED.test(stated.whole)) return undefined;
  if (
    !hasRest ||
    ((isAmount || type === 'where' || after.startsWith('的')) && !stated.whole.endsWith(after))
  )
    return undefined;
  const lead = stated.written.slice(0, stated.written.length - after.length);
  if (!isAmount) return [after.startsWith('的') ? lead : stated.written, stated];
  const amount = AMOUNT.exec(
    after.length > 0 && /[\d零一二两兩三四五六七八九十百千万萬]$/.test(lead)
      ? stated.written
      : lead,
  )?.[0];
  return amount ? [amount, stated] : undefined;
}
