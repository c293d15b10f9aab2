// Keeps what is sent at once, and what is under way, within bounds.
import { ROW } from './documents.js';
import type { SearchHit } from './dsl.js';

export const BATCH_LENGTH = 1000;
const BATCH_CHARACTERS = 2 ** 21;
const MAX_UNDER_WAY = 4;

export const isFull = (length: number, characters: number): boolean =>
  length >= BATCH_LENGTH || characters >= BATCH_CHARACTERS;

/** How many rows to read at first, while their size is unknown. */
export const FIRST_PAGE_LENGTH = 50;

/** How many rows to read next, going by the size of these. */
export function nextPageLength(hits: readonly SearchHit[]): number {
  const characters = hits.reduce((all, { _source }) => all + `${_source?.[ROW]}`.length, 1);
  return Math.min(BATCH_LENGTH, Math.ceil((hits.length * BATCH_CHARACTERS) / characters));
}

export function* batchesOf<Part>(
  parts: Iterable<Part>,
  sizeOf: (part: Part) => number,
): Iterable<Part[]> {
  let batch: Part[] = [];
  let characters = 0;
  for (const part of parts) {
    characters += sizeOf(part);
    if (!isFull(batch.push(part), characters)) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/**
 * Runs a few tasks at a time. `start` resolves when there is room for another. Whatever fails, it
 * ends only once no task is under way.
 */
export async function overlap(
  produce: (start: (task: Promise<unknown>) => Promise<void>) => Promise<void>,
): Promise<void> {
  const underWay = new Set<Promise<unknown>>();
  const errors: unknown[] = [];
  const fail = (error: unknown): number => errors.push(error);
  await produce(async (task) => {
    const ended: Promise<unknown> = task.catch(fail).then(() => underWay.delete(ended));
    if (underWay.add(ended).size >= MAX_UNDER_WAY) await Promise.race(underWay);
    if (errors.length > 0) throw errors[0];
  }).catch(fail);
  await Promise.all(underWay);
  if (errors.length > 0) throw errors[0];
}

export const overlapEach = <Part>(
  parts: Iterable<Part>,
  run: (part: Part) => Promise<unknown>,
): Promise<void> =>
  overlap(async (start) => {
    for (const part of parts) await start(run(part));
  });

/** Makes calls share a run of `task`: the first that starts after them. One runs at a time. */
export function coalesced<Result>(task: () => Promise<Result>): () => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<Result> | undefined;
  return () => {
    if (!next) {
      next = last.then(() => {
        next = undefined;
        return task();
      });
      last = next.catch(() => undefined);
    }
    return next;
  };
}
