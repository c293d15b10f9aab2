/** A grammar's rules about whole words, and the same for the end of a compound: `-bok: -böcker`. */
export const alsoEndingCompounds = (rules: string): string[] => [
  rules,
  rules.replace(/\p{L}+/gu, '-$&'),
];
