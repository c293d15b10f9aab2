/** The harmonic mean of precision and recall, over pairs of what is right and what was found. */
export function f1(
  pairs: readonly (readonly [right: readonly string[], found: readonly string[]])[],
): number {
  let shared = 0;
  let total = 0;
  for (const [right, found] of pairs) {
    shared += found.filter((one) => right.includes(one)).length;
    total += right.length + found.length;
  }
  return (2 * shared) / total;
}
