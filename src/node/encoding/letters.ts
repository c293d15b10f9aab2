import { lowerCase } from '../../text/fold.js';

/** By language and then by cost: letters, and pairs of a letter and the next, between spaces. */
export type LetterCosts = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Stands for the start and the end of a word. */
export const EDGE = '_';

/** A run of Latin letters, or of others. Latin words touch those of a script without spaces. */
export const WORD = /(?:(?![ªº])\p{sc=Latin}\p{M}*)+|(?:(?![\p{sc=Latin}µˆˇ])[\p{L}\p{M}])+/gu;

/** Training and guessing must agree on this. It widens half-width katakana too. */
export const normalize = (word: string): string => lowerCase(word.normalize('NFKC'));

/** These have thousands of characters, so only single ones are counted. */
export const hasPairs = (language: string): boolean => !/^(?:ja|ko|zh)/.test(language);
