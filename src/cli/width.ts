import stringWidth from 'string-width';

/** The columns that a text takes on a terminal. A Chinese character takes two. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
