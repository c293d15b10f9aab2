/** The cost of each kind of edit. `typed` is the user's word, and `meant` is the intended word. */
export interface EditCosts {
  /** The typed word has a character too many. */
  extra(typed: readonly number[], at: number): number;
  /** The typed word lacks a character of the intended word. */
  missing(meant: readonly number[], at: number): number;
  wrong(typed: number, meant: number): number;
  readonly swap: number;
}

/** Whether a character is the same as one beside it. */
export const isDoubled = (word: readonly number[], at: number): boolean =>
  word[at] === word[at - 1] || word[at] === word[at + 1];

const one = (): number => 1;
export const UNIT_COSTS: EditCosts = { extra: one, missing: one, wrong: one, swap: 1 };

/**
 * The optimal string alignment distance, by the Wagner-Fischer algorithm: the cheapest way from one
 * word to another in which no character is edited twice.
 */
export function editDistance(
  typed: readonly number[],
  meant: readonly number[],
  costs: EditCosts,
): number {
  // Skip the common prefix and suffix, which need no edits and are most of a misspelt word.
  let start = 0;
  let typedEnd = typed.length;
  let meantEnd = meant.length;
  while (start < typedEnd && start < meantEnd && typed[start] === meant[start]) start++;
  while (start < typedEnd && start < meantEnd && typed[typedEnd - 1] === meant[meantEnd - 1]) {
    typedEnd--;
    meantEnd--;
  }

  let row = [0];
  for (let j = start; j < meantEnd; j++) row.push(row[j - start] + costs.missing(meant, j));
  let older = row;
  for (let i = start; i < typedEnd; i++) {
    const extra = costs.extra(typed, i);
    const next = [row[0] + extra];
    for (let j = start, column = 0; j < meantEnd; j++, column++) {
      const kept = row[column] + (typed[i] === meant[j] ? 0 : costs.wrong(typed[i], meant[j]));
      const isSwap =
        i > start && j > start && typed[i] === meant[j - 1] && typed[i - 1] === meant[j];
      const swapped = isSwap ? older[column - 1] + costs.swap : kept;
      next.push(
        Math.min(kept, swapped, row[column + 1] + extra, next[column] + costs.missing(meant, j)),
      );
    }
    older = row;
    row = next;
  }
  return row[meantEnd - start];
}
