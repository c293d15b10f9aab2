import { describe, expect, test } from 'vitest';
import { loadLocale } from '../../locales/index.js';
import { SearchIndex } from '../../src/index.js';

const GOOD_KINDS = ['exact', 'word', 'form'];

const linesOf = (text) =>
  text
    .split(/[\n;]/)
    .map((line) => line.split(/[\s:]+/).filter(Boolean))
    .filter((words) => words.length > 0);

/** Whether a query finds a value as the same word, with no help from prefixes or typos. */
function meets(query, value, locale) {
  const fields = [{ name: 'value', typos: false, abbreviations: false }];
  const [hit] = new SearchIndex([value], { fields, locale }).search(query, { match: 'all' });
  return !!hit && hit.matches.every(({ kind }) => GOOD_KINDS.includes(kind));
}

/** `together` has lines such as `go: went gone`, and `apart` has pairs of different words. */
export function testForms(code, together, apart = '') {
  describe(`forms in ${code}`, async () => {
    const locale = await loadLocale(code);
    test.each(linesOf(together))('%s meets its forms', (lemma, ...forms) => {
      const missed = forms.filter(
        (form) => !meets(lemma, form, locale) || !meets(form, lemma, locale),
      );
      expect(missed).toEqual([]);
    });
    test.each(linesOf(apart))('%s is no form of %s', (one, other) => {
      expect(meets(one, other, locale)).toBe(false);
    });
  });
}
