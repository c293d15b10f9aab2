// The same entry for Node. It is apart so that no bundler for browsers meets `node:worker_threads`.
import { parentPort } from 'node:worker_threads';
import type { serveIndex as inBrowsers } from './index.js';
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
export const serveIndex: typeof inBrowsers = (items = [], options = {}) =>
  serveIndexOn(webWorkerScope() ?? parentPort, items, options);
