// Usage: npm run eval:forms -- <data folder> <code ...> [--misses] [--sample <number>]
// Prints a language's figures, and where its grammar fails on the lemmas that are not set aside.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadLocale } from '../../locales/index.js';
import { Forms, isSetAside, scoreForms } from './forms.js';
import { share } from './share.js';

const { values, positionals } = parseArgs({
  options: { misses: { type: 'boolean' }, sample: { type: 'string', default: '80' } },
  allowPositionals: true,
});
const [data, ...codes] = positionals;

function sampleOf<T>(rows: readonly T[], size: number): T[] {
  const step = Math.max(1, rows.length / size);
  return Array.from(
    { length: Math.min(size, rows.length) },
    (_, at) => rows[Math.floor(at * step)],
  );
}

function printMisses(forms: Forms, size: number): void {
  const missed = forms.pairs.filter(
    ([form, lemma]) => !isSetAside(lemma) && !forms.meets(lemma, form),
  );
  const pairs = sampleOf(missed, size).map(([form, lemma]) => `${form} > ${lemma}`);
  console.log(`Missed: ${pairs.join(', ')}`);
  const collisions = forms.lemmas
    .filter((lemma) => !isSetAside(lemma))
    .flatMap((lemma) => {
      const other = forms.othersMeeting(lemma).find((one) => !isSetAside(one));
      if (!other) return [];
      const keys = forms.keysOf(other).flat();
      const shared = forms
        .keysOf(lemma)
        .flat()
        .find((key) => keys.includes(key));
      return `${lemma} = ${other} (${shared})`;
    });
  console.log(`Collide: ${sampleOf(collisions, size / 2).join(', ')}`);
}

for (const code of codes) {
  const forms = new Forms(join(data, 'forms'), await loadLocale(code));
  const shown = forms.pairs.filter(([, lemma]) => !isSetAside(lemma));
  const scores = {
    'meet of those shown': share(shown, ([form, lemma]) => forms.meets(lemma, form)),
    ...scoreForms(forms),
  };
  const keys = forms.pairs.flatMap(([form]) => forms.keysOf(form).flat()).length;
  const figures = Object.entries(scores).map(([name, one]) => `${name} ${(100 * one).toFixed(1)}`);
  console.log(
    `${code}: ${figures.join(', ')}, keys a form ${(keys / forms.pairs.length).toFixed(1)}`,
  );
  if (values.misses) printMisses(forms, Number(values.sample));
}
