// Finds the `@example` blocks in the source's comments, and says which tests run each.
import { readdirSync, readFileSync } from 'node:fs';

const EXAMPLE = /@example\n(.*?)^ *\*(?:\/| @)/gms;

const EXAMPLES = ['src', 'locales', 'lexicons']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return [...text.matchAll(EXAMPLE)].map(({ 1: lines, index }) => ({
      place: `${file}:${text.slice(0, index).split('\n').length}`,
      language: 'js',
      code: lines.replace(/^ *\* ?/gm, ''),
    }));
  });

const runnerOf = ({ code }) => code.match(/'polytrie\/(redis|opensearch|worker)'/)?.[1] ?? 'node';

export const apiExamplesFor = (runner) =>
  EXAMPLES.filter((example) => runnerOf(example) === runner);
