import type { OrKept, SearchIndexOptions } from '../search/types.js';
import { serveIndexOn, webWorkerScope } from './serve.js';

export { WorkerIndex, type WorkerIndexOptions } from './worker-index.js';

/** Call it in a worker's module. It keeps a `SearchIndex` with these arguments, for a `WorkerIndex` to use. */
export function serveIndex<T = unknown>(
  items: Iterable<T> = [],
  options: OrKept<SearchIndexOptions<T>, T> = {},
): void {
  serveIndexOn(webWorkerScope(), items, options);
}
