// Usage: npm run api [-- --write]
// Checks that every public item has a comment and that docs/api is current, or writes docs/api.
import { ENTRIES } from './api/entries.js';
import { generate, staleFiles, writePages } from './api/reference.js';

const FOLDER = 'docs/api';

const { pages, undocumented } = await generate(ENTRIES);
const problems = undocumented.map((name) => `${name} is public and has no comment.`);
if (process.argv.includes('--write')) {
  writePages(FOLDER, pages);
} else {
  for (const file of staleFiles(FOLDER, pages))
    problems.push(`${FOLDER}/${file} is out of date. Run "npm run api -- --write".`);
}
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
