import type { OrKept, SearchIndexOptions } from '../search/types.js';
import { serveIndexOn, webWorkerScope } from './serve.js';

export { WorkerIndex, type WorkerIndexOptions } from './worker-index.js';

/**
 * Creates a `SearchIndex` inside a worker, and answers the calls of a `WorkerIndex`. Call it in the
 * worker's module, with the arguments of the `SearchIndex` constructor.
 *
 * @example
 * import { en } from 'polytrie/locales/en';
 * import { serveIndex } from 'polytrie/worker';
 *
 * serveIndex([], { fields: ['title'], id: 'isbn', locale: en });
 */
export function serveIndex<T = unknown>(
  items: Iterable<T> = [],
  options: OrKept<SearchIndexOptions<T>, T> = {},
): void {
  serveIndexOn(webWorkerScope(), items, options);
}
