// Node aborts when its heap is full, and no program can catch that. So a reader looks first.
import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { resourceLimits } from 'node:worker_threads';
import { invalidFile } from './errors.js';
import type { Reserve } from './list.js';

const MB = 2 ** 20;
/** What V8 counts in its limit, but keeps for new objects. */
const YOUNG_SPACE = 48 * MB;
const BYTES_BETWEEN_LOOKS = MB;
/** V8 gives up when it keeps finding four fifths of the heap in use. */
const MAX_LIVE_SHARE = 0.78;
/** The gap between the two keeps collections rare. */
const MAX_USED_SHARE = 0.86;
/** What is needed only for a moment may go this far past either. */
const SPARE_SHARE = 0.12;

function heapLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const asked = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const stated = Number(asked) || resourceLimits.maxOldGenerationSizeMb || Infinity;
  const whole = getHeapStatistics().heap_size_limit;
  return Math.min(stated * MB, Math.max(whole - YOUNG_SPACE, whole / 2));
}

function usedBytes(): number {
  let bytes = 0;
  for (const { space_name, space_used_size, space_size } of getHeapSpaceStatistics()) {
    // Large rows leave gaps in V8's pages that no other row fits. New objects will need a page too.
    bytes += Math.max(space_used_size, space_name === 'new_space' ? 0 : 0.95 * space_size);
  }
  return bytes;
}

let collector: (() => void) | undefined = globalThis.gc;

/** Only a collection tells garbage from what is in use, and a file is not refused for garbage. */
function collectGarbage(): void {
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('globalThis.gc');
    setFlagsFromString('--no-expose-gc');
  }
  collector?.();
}

/** Refuses the file unless the heap has room for this many more bytes. */
export function checkHeap(bytes: number, { spare = 0, subject = 'It' } = {}): void {
  // Bun does not run on V8, and it throws when it is asked for V8's heap spaces.
  if (process.versions.bun) return;
  const limit = heapLimit();
  const needed = bytes + Math.max(0, spare - SPARE_SHARE * limit);
  if (usedBytes() + needed <= MAX_USED_SHARE * limit) return;
  // The second collection closes the gaps that the first has left.
  for (let round = 0; round < 2; round++) {
    collectGarbage();
    if (usedBytes() + needed <= MAX_LIVE_SHARE * limit) return;
  }
  const megabytes = Math.round(limit / MB);
  throw invalidFile(
    `${subject} does not fit in Node's heap of ${megabytes} MB. Cut the list into parts, or give Node more memory ` +
      `with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`,
  );
}

/** A check that is cheap enough for every row, since it looks only when enough has added up. */
export function watchHeap(): Reserve {
  let unseen = 0;
  return (bytes, spare = 0) => {
    unseen += bytes;
    if (unseen < BYTES_BETWEEN_LOOKS) return;
    unseen = 0;
    checkHeap(bytes, { spare });
  };
}
