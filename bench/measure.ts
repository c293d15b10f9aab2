// Measures one engine on one workload and prints the result as JSON. `search.ts` runs it once per engine.
import { usedBytes } from './memory.js';
import { WORKLOADS } from './workloads.js';

export interface Measurement {
  buildMs: number;
  megabytes: number;
  keystrokeMs: number[];
  /** The share of finished searches with the wanted name in the top ten. */
  found: number;
}

const PLACES = 300_000;
const SEARCHES = 600;
const WARM_UP = { searches: 60, ms: 3_000 };
/** A slow engine gets through fewer of the same searches. */
const BUDGET_MS = 60_000;

const { engines, load, draw } = WORKLOADS[process.argv[2]];
const build = await engines[process.argv[3]]();
const places = load(PLACES);

const bytesBefore = await usedBytes();
const buildStart = performance.now();
const search = build(places);
const buildMs = performance.now() - buildStart;
const megabytes = ((await usedBytes()) - bytesBefore) / 1e6;

function typeSearches(count: number, seed: number, budgetMs: number): [number[], number] {
  const times: number[] = [];
  const outcomes: boolean[] = [];
  const searches = draw(places, count, seed);
  const deadline = performance.now() + budgetMs;
  for (const { text, wanted } of searches) {
    for (let length = 1; length <= text.length && performance.now() < deadline; length++) {
      const query = text.slice(0, length);
      const start = performance.now();
      const hits = search(query);
      times.push(performance.now() - start);
      if (length === text.length) outcomes.push(hits.some(({ name }) => name === wanted));
    }
  }
  return [times, outcomes.filter(Boolean).length / outcomes.length];
}

typeSearches(WARM_UP.searches, 1, WARM_UP.ms);
const [keystrokeMs, found] = typeSearches(SEARCHES, 2, BUDGET_MS);
console.log(JSON.stringify({ buildMs, megabytes, keystrokeMs, found } satisfies Measurement));
