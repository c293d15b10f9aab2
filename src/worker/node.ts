// The same entry for Node. It is apart so that no bundler for browsers meets `node:worker_threads`.
import { parentPort } from 'node:worker_threads';
import type { serveIndex as inBrowsers } from './index.js';
import { serveIndexOn, webWorkerScope } from './serve.js';

export { WorkerIndex, type WorkerIndexOptions } from './worker-index.js';

export const serveIndex: typeof inBrowsers = (items = [], options = {}) =>
  serveIndexOn(webWorkerScope() ?? parentPort, items, options);
