// Measures one row of one workload and prints the result as JSON. `search.ts` runs it in fresh processes.
import { seeded } from '../scripts/random.js';
import { usedBytes } from './memory.js';
import { keystrokesOf } from './places.js';
import { WORKLOADS } from './workloads.js';

export interface Measurement {
  buildMs: number;
  megabytes: number;
  keystrokeMs: number[];
  /** MRR@10: the mean of one over the rank of the wanted name. */
  relevance: number;
}

const SEARCHES = 600;
const WARM_UP = { searches: 60, ms: 3_000 };
/** A slow engine gets through fewer of the same keystrokes. */
const BUDGET_MS = 60_000;
/** Every engine answers this many finished searches, however long it takes. */
const JUDGED = 120;

const { engine, load, draw, isShuffled } = WORKLOADS[process.argv[2]][process.argv[3]];
const build = await engine();
const places = load();

const bytesBefore = await usedBytes();
const buildStart = performance.now();
const search = build(places);
const buildMs = performance.now() - buildStart;
const megabytes = ((await usedBytes()) - bytesBefore) / 1e6;

function type(count: number, seed: number, budgetMs: number): number[] {
  const queries = keystrokesOf(draw(places, count, seed));
  const random = seeded(seed);
  for (let at = queries.length - 1; isShuffled && at > 0; at--) {
    const other = random(at + 1);
    [queries[at], queries[other]] = [queries[other], queries[at]];
  }
  const times: number[] = [];
  const deadline = performance.now() + budgetMs;
  for (const query of queries) {
    const start = performance.now();
    if (start > deadline) break;
    search(query);
    times.push(performance.now() - start);
  }
  return times;
}

type(WARM_UP.searches, 1, WARM_UP.ms);
const keystrokeMs = type(SEARCHES, 2, BUDGET_MS);

let relevance = 0;
for (const { text, wanted } of draw(places, JUDGED, 2)) {
  const rank = search(text).findIndex(({ name }) => name === wanted) + 1;
  if (rank > 0) relevance += 1 / rank / JUDGED;
}
console.log(JSON.stringify({ buildMs, megabytes, keystrokeMs, relevance } satisfies Measurement));
