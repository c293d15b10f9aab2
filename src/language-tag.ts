/** Codes that browsers and older systems give for these languages. */
const ALIASES = new Map([
  ['no', 'nb'],
  ['fil', 'tl'],
  ['iw', 'he'],
  ['in', 'id'],
]);

/** The language's code in a tag such as `nl`, `nl-BE` or `pt_BR.UTF-8`. */
export function languageOf(tag: string): string {
  const [language] = tag.trim().toLowerCase().split(/[-_.]/);
  return ALIASES.get(language) ?? language;
}
