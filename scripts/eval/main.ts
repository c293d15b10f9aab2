// Usage: npm run eval -- <data folder>
// Prints the quality figures, and fails when one is below what has been reached.
import { join } from 'node:path';
import { scoreDetection } from './detection.js';
import { scoreDutch } from './dutch.js';
import reached from './reached.json';
import { scoreSet } from './relevance.js';

const [data] = process.argv.slice(2);
if (!data) {
  console.error('Name the data folder: npm run eval -- <folder>');
  process.exit(2);
}

function report(
  title: string,
  scores: Record<string, number>,
  floors: Record<string, number>,
): void {
  console.log(title);
  for (const name of Object.keys({ ...scores, ...floors })) {
    const score = (scores[name] ?? 0).toFixed(3);
    const holds = Number(score) >= (floors[name] ?? 0);
    console.log(
      `  ${name.padEnd(25)}${score}${holds ? '' : `  FAILED: ${floors[name]} has been reached`}`,
    );
    if (!holds) process.exitCode = 1;
  }
}

for (const [set, floors] of Object.entries(reached.relevance)) {
  report(`${set}, MRR@10`, await scoreSet(join(data, 'relevance', set)), floors);
}
report('Dutch forms that meet their lemma', scoreDutch(join(data, 'nl')), reached.dutch);
report('Detection', scoreDetection(join(data, 'detect/dev')), reached.detection);
