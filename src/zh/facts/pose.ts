import { parseCut } from '../parse.js';
import { plain } from '../plain.js';
import type { LocatedQuestion } from '../question.js';
import { tripletsOf } from '../triplets.js';
import { cutText } from '../words.js';
import { type Frame, toFrame } from './frame.js';

/** What stands for the missing part. */
export const GAP = '什么';
/** A last particle and the marks after it. The look back tries each row of marks only once. */
const ENDING = /[呢啊呀]?(?<![^\p{L}\p{N}》」”])[^\p{L}\p{N}》」”]*$/u;

/** The frames that a question would state with a pronoun for its question word. There may be two readings. */
export function pose(text: string, { type, word, start }: LocatedQuestion): Frame[][] {
  const spelt = plain(word);
  const measure = /^多([大高长远宽深重厚])$/.exec(spelt)?.[1];
  const before = text.slice(0, start).replace(/^\s*[请請][问問][，,]?/, '');
  let after = text.slice(start + word.length).replace(ENDING, '');
  if (type === 'how-many') after = after.replace(/^[个個本只隻条條位名张張件种種次]/, '');
  const isLast = after === '';
  const standIns = type === 'yes-no' ? affirm(spelt) : [[...linkFor(type, before, isLast), GAP]];
  const readings = standIns.map((standIn) => {
    const cut = cutText(
      [...cutText(before).words, ...standIn, ...cutText(after).words].flatMap(spaced),
    );
    return parseCut(cut)
      .flatMap((sentence) => tripletsOf(sentence, cut.text))
      .map(toFrame);
  });
  if (!measure) return readings;
  // 这条河有多长 is answered by 这条河长300公里 too.
  const withMeasure = (frame: Frame): Frame => ({
    ...frame,
    predicate: { ...frame.predicate, core: measure },
  });
  return [...readings, readings[0].map(withMeasure)];
}

/** Keeps Latin words apart. */
const spaced = (word: string): string[] => (/\w$/.test(word) ? [word, ' '] : [word]);

/** 他什么时候来 is read as 他在什么来. */
function linkFor(type: LocatedQuestion['type'], before: string, isLast: boolean): string[] {
  if (type === 'why') return ['因为'];
  if (isLast) return type === 'how' ? ['做'] : [];
  if (type === 'how') return ['用'];
  return type === 'when' && !/[在于於从從到]$/.test(before) ? ['在'] : [];
}

/** What is left of 是不是 or 吗 in a statement. The first is a verb in some questions only. */
function affirm(word: string): string[][] {
  if (/^(?:是不是|是否|有没有|能否)$/.test(word)) return [[word[0]], []];
  const [, verb] = /^.+[不没](.+)$/.exec(word) ?? [];
  return [verb ? [verb] : []];
}
