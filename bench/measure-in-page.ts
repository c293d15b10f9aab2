// Fetches a job, and exports its measurement.
import { type Job, measure } from './measure.js';

declare const crossOriginIsolated: boolean;
declare const gc: () => void;
declare const performance: { memory: { usedJSHeapSize: number } };

/** Chromium counts array buffers in, and frees them some time after it finds them dead. */
async function usedBytes(): Promise<number> {
  for (let round = 0; round < 4; round++) {
    gc();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return performance.memory.usedJSHeapSize;
}

if (!crossOriginIsolated) throw new Error('The page is not isolated, so its timer is too coarse.');
const job = (await (await fetch('/job.json')).json()) as Job;
export const measurement = await measure(job, usedBytes);
