// Uses the installed package on the runtime that runs this file. scripts/check-package.sh copies
// this folder into a project that has the package, and runs it once for each of these parts:
//   main.js import     every entry, as an ES module
//   main.js require    every entry, as CommonJS
//   main.js command    the command line
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { commandChecks } from './command.js';
import { entryChecks } from './entries.js';

const part = process.argv[2];
assert.match(part ?? '', /^(import|require|command)$/);
const manifest = createRequire(import.meta.url)('polytrie/package.json');
const checks = part === 'command' ? commandChecks(manifest) : await entryChecks(manifest, part);

// A check that never settles must not look like a success.
process.exitCode = 1;
let failures = 0;
for (const [name, check] of Object.entries(checks)) {
  try {
    await check();
  } catch (error) {
    failures++;
    console.error(`The check "${name}" failed.`, error);
  }
}
const total = Object.keys(checks).length;
console.log(`  ${part}: ${total - failures} of ${total} checks passed.`);
process.exitCode = failures > 0 ? 1 : 0;
