import type { SearchIndexOptions } from '../search/types.js';
import { serveIndexOn, webWorkerScope } from './serve.js';

export { WorkerIndex, type WorkerIndexOptions } from './worker-index.js';

/** Call it in a worker's module. It keeps an index with these options, for a `WorkerIndex` to use. */
export function serveIndex<T = unknown>(
  options: SearchIndexOptions<T> = {},
  items: Iterable<T> = [],
): void {
  serveIndexOn(webWorkerScope(), options, items);
}
