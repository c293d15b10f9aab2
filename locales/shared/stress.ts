/** Cyrillic has no accents, but textbooks and encyclopedias mark the stressed vowel with one. */
export const withoutStress = (word: string): string => word.replaceAll('\u0301', '');
