/** The share of the rows that pass a test. */
export const share = <T>(rows: readonly T[], passes: (row: T) => boolean): number =>
  rows.filter(passes).length / rows.length;
