export { isDate } from './dates.js';
export { isCardinal, isOrdinal, isPunctuation } from './numerals.js';
