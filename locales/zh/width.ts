// The punctuation of a Chinese sentence is full-width by nature, and stays.
const FULL_WIDTH = /(?![！（），：；？])[！-～\u3000]/g;
const FULL_WIDTH_OFFSET = 0xfee0;

/** Letters, digits, symbols and spaces at their usual width, one for one. */
export const narrow = (text: string): string =>
  text.replace(FULL_WIDTH, (wide) =>
    wide === '\u3000' ? ' ' : String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );
