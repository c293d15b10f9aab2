import { PolytrieError } from '../errors.js';
import { SearchIndex } from '../search/search-index.js';
import type { OrKept, SearchIndexOptions } from '../search/types.js';
import {
  HELLO,
  isOurs,
  listen,
  movable,
  type Port,
  post,
  READY,
  type Reply,
  type Request,
} from './messages.js';

export type Calls = Record<string, (...args: never[]) => unknown>;

/** By name, since a bundle may hold the class twice. */
const isPolytrieError = (error: unknown): error is PolytrieError =>
  error instanceof Error && error.name === 'PolytrieError';

/** Answers each request with the call of its name, one after another. */
export function serve(port: Port, calls: Calls): void {
  let work = Promise.resolve();
  const answer = async ({ polytrie, call, args }: Request): Promise<void> => {
    try {
      const result = await calls[call](...(args as never[]));
      post(port, { polytrie, result } satisfies Reply, movable(result));
    } catch (cause) {
      const { code, message } = isPolytrieError(cause)
        ? cause
        : ({ code: 'WORKER_FAILED', message: `The worker's own code threw: ${cause}` } as const);
      post(port, { polytrie, error: { code, message } } satisfies Reply);
    }
  };
  listen(port, 'message', (message) => {
    if (message === HELLO) post(port, READY);
    else if (isOurs<Request>(message)) work = work.then(() => answer(message));
  });
  post(port, READY);
}

const FORWARDED = [
  'search',
  'explain',
  'count',
  'find',
  'suggest',
  'add',
  'addAll',
  'upsert',
  'upsertAll',
  'remove',
  'clear',
  'get',
  'save',
] as const;

export function serveIndexOn<T>(
  port: Port | null,
  items: Iterable<T>,
  options: OrKept<SearchIndexOptions<T>, T>,
): void {
  if (!port) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      'serveIndex is for the module that a worker runs. Here, use WorkerIndex.',
    );
  }
  let index = new SearchIndex(items, options);
  const calls: Calls = {
    size: () => index.size,
    load(bytes: Uint8Array) {
      index = SearchIndex.load(bytes, options);
    },
  };
  for (const name of FORWARDED) calls[name] = (...args) => (index[name] as Calls[string])(...args);
  serve(port, calls);
}

/** The global scope, if it is a Web Worker's. */
export const webWorkerScope = (): Port | null =>
  'WorkerGlobalScope' in globalThis ? (globalThis as unknown as Port) : null;
