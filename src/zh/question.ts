import { check, STRING } from '../validate.js';
import { plain } from './plain.js';
import type { QuestionType } from './question-words.js';
import { AMBIGUOUS, EMBEDS, findQuestionWords, MEANS_ALL, maskIdioms } from './question-words.js';

export type { QuestionType };

/** The result of `question` for a sentence that is a question. */
export interface Question {
  /** What the question asks for. */
  type: QuestionType;
  /** The question word as it is written, or `''` if only the question mark makes it a question. */
  word: string;
}

export interface LocatedQuestion extends Question {
  start: number;
}

const FINAL_PARTICLE = /(?:吗|(?<![什甚怎这那多])么|呢|吧|没有?|不)(?=[^\p{L}\p{N}]*$)/u;
const QUESTION_MARK = /[?？][^\p{L}\p{N}]*$/u;
const FULL_STOP = /[。！!][^\p{L}\p{N}]*$/u;
/** 他在睡觉呢 and 还早呢 ask nothing. */
const STATES_WITH_NE = /(?:[正还才]|[^现]在)..?|着呢/;
/** How much of a text's end, and of what stands before a question word, is looked at. */
const CONTEXT = 16;

/**
 * Classifies a Chinese sentence as a type of question, or returns `null` for a statement. The
 * sentence does not need a question mark.
 *
 * @example
 * import { question } from 'polytrie/zh';
 *
 * question('你什么时候走'); // { type: 'when', word: '什么时候' }
 * question('谁都知道'); // null
 */
export function question(text: string): Question | null {
  const found = findQuestion(text);
  return found && { type: found.type, word: found.word };
}

export function findQuestion(text: string): LocatedQuestion | null {
  check('The text', text, STRING);
  const spelt = maskIdioms(plain(text.trimEnd()));
  const ending = spelt.slice(-CONTEXT);
  const hasMark = QUESTION_MARK.test(ending);
  const isClosed = FULL_STOP.test(ending) && !hasMark;
  const locate = (type: QuestionType, start: number, length: number): LocatedQuestion => ({
    type,
    word: text.slice(start, start + length),
    start,
  });
  const particle = FINAL_PARTICLE.exec(ending);
  const byParticle = (type: QuestionType): LocatedQuestion =>
    particle
      ? locate(type, spelt.length - ending.length + particle.index, particle[0].length)
      : locate(type, text.length, 0);
  if (particle?.[0] === '吗') return byParticle('yes-no');

  const found = findQuestionWords(spelt).flatMap(({ type, start, word }) => {
    const before = spelt.slice(Math.max(0, start - CONTEXT), start).replace(/.*[，,。；;]/s, '');
    const after = spelt.slice(start + word.length, start + word.length + CONTEXT);
    // Each reason for doubt outweighs those before it together. Only the first is a slight one.
    const doubt =
      Number(AMBIGUOUS.test(word)) +
      2 * Number(EMBEDS.test(before)) +
      4 * Number(MEANS_ALL.test(word + after));
    const asks = hasMark ? doubt < 4 || !particle : doubt === 0 || (doubt === 1 && !isClosed);
    return asks ? [{ doubt, question: locate(type, start, word.length) }] : [];
  });
  if (found.length > 0)
    return found.reduce((best, one) => (one.doubt < best.doubt ? one : best)).question;

  if (particle?.[0] === '呢' && (hasMark || (!isClosed && !STATES_WITH_NE.test(spelt))))
    return byParticle('what-about');
  const choice = spelt.search(/(?<=[^，,]{2}[，,]?)还是/);
  if (choice >= 0 && (hasMark || (!isClosed && /^[你您]/.test(spelt))))
    return locate('which', choice, 2);
  if (!hasMark) return !isClosed && /[了过].{0,8}没有?$/.test(ending) ? byParticle('yes-no') : null;
  // With a mark and nothing else to ask, 几天后 does after all.
  const few = particle ? -1 : plain(text).search(/(?<![好这那十])几(?=[个天年月日号周])/);
  return few < 0 ? byParticle('yes-no') : locate('how-many', few, 1);
}
