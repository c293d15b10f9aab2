import { narrow } from '../../../locales/zh/normalize.js';
import type { OtherTag } from '../tags.js';

const MARKS: readonly (readonly [marks: string, tag: OtherTag])[] = [
  ['，,', ','],
  ['。！？.!?｡', '.'],
  ['、', 'EC'],
  ['：；:;', ':'],
  ['（《〈【〔([{<', '('],
  ['）》〉】〕)]}>', ')'],
  ['“‘「『`', '``'],
  ['”’」』"\'', "''"],
  ['…', '...'],
  ['-—–─~', 'HYPH'],
];
const NUMERAL = /^[-+]?\p{N}[\p{N}.,:：/]*[%‰]?$/u;
const ADDRESS = /^(?:\w+:\/\/|www\.)|\w@\w/i;

function classify(written: string): OtherTag | 'CD' | undefined {
  if (/\p{sc=Han}/u.test(written)) return undefined;
  const word = narrow(written);
  if (NUMERAL.test(word)) return 'CD';
  if (ADDRESS.test(word)) return 'ADD';
  if (/[\p{L}\p{N}]/u.test(word)) return 'FW';
  if (word.startsWith('..')) return '...';
  return MARKS.find(([marks]) => marks.includes(word[0]))?.[1] ?? '/';
}

const singles = /* @__PURE__ */ new Map<number, OtherTag | 'CD' | undefined>();

/** The tag of a word that has no Chinese character: a mark, a number or a foreign word. */
export function tagOfOther(word: string): OtherTag | 'CD' | undefined {
  if (word.length > 1) return /^\d+$/.test(word) ? 'CD' : classify(word);
  const code = word.charCodeAt(0);
  if (!singles.has(code)) singles.set(code, classify(word));
  return singles.get(code);
}
