import { setImmediate } from 'node:timers/promises';

/** What this process holds. It needs --expose-gc. */
export async function usedBytes(): Promise<number> {
  // Array buffers are freed some time after the collection that finds them dead.
  for (let round = 0; round < 4; round++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
