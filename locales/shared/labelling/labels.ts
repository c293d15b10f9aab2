// A text is cut into words by giving a label to each of its units, a window of them at a time.

/** The most units that are cut at once. It bounds the memory, whatever the text's length. */
export const WINDOW_SIZE = 1024;
/** Places before the first unit and after the last, so that features can look around freely. */
export const MARGIN = 2;
/** The length of an array that is by place. */
export const PLACES = WINDOW_SIZE + 2 * MARGIN;
/** The end of a full window is cut again with what follows it. */
export const LOOK_AHEAD = 16;

// A joint: whether a unit is in one word with the one before it.
export const APART = 0;
export const FREE = 1;
export const BOUND = 2;

// A unit's place in a word.
export const BEGIN = 0;
export const MIDDLE = 1;
export const END = 2;
export const SINGLE = 3;

export const labelAt = (offset: number, length: number): number => {
  if (length === 1) return SINGLE;
  return offset === 0 ? BEGIN : offset === length - 1 ? END : MIDDLE;
};
