// One run of one engine, in a fresh process of Node or of Chromium. All that it needs comes
// ready-made, so that nothing but the engine gets compiled or leaves garbage while it is timed.
import { ALL_ENGINES, type EngineName } from './engines.js';
import type { Place, Search } from './places.js';

/** Keystrokes to type, of which a slow engine gets through fewer. */
export interface Stretch {
  keystrokes: string[];
  budgetMs?: number;
  /** So many are typed whatever the budget. */
  atLeast?: number;
}

export interface Job {
  engine: EngineName;
  items: Place[];
  first: Stretch;
  warmUp: Stretch;
  warm: Stretch;
  judged: Search[];
}

export interface Measurement {
  buildMs: number;
  megabytes: number;
  firstMs: number[];
  warmMs: number[];
  /** For each judged search, the rank of the wanted name, or 0 if it is not in the top ten. */
  ranks: number[];
}

/** Lets the collector's and the compiler's threads finish, so that no step pays for the one before. */
const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 250));

function type(
  search: (query: string) => unknown,
  { keystrokes, budgetMs = Infinity, atLeast = 0 }: Stretch,
): number[] {
  const times: number[] = [];
  const deadline = performance.now() + budgetMs;
  for (const query of keystrokes) {
    const start = performance.now();
    if (start > deadline && times.length >= atLeast) break;
    search(query);
    times.push(performance.now() - start);
  }
  return times;
}

export async function measure(job: Job, usedBytes: () => Promise<number>): Promise<Measurement> {
  const build = await ALL_ENGINES[job.engine]();
  const bytesBefore = await usedBytes();
  await settle();

  const buildStart = performance.now();
  const search = build(job.items);
  const buildMs = performance.now() - buildStart;

  // Memory is read after these, since no page forces a collection before its first search.
  await settle();
  const firstMs = type(search, job.first);
  const megabytes = ((await usedBytes()) - bytesBefore) / 1e6;

  type(search, job.warmUp);
  const warmMs = type(search, job.warm);
  const ranks = job.judged.map(
    ({ text, wanted }) => search(text).findIndex(({ name }) => name === wanted) + 1,
  );
  return { buildMs, megabytes, firstMs, warmMs, ranks };
}
