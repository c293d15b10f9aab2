import { PolytrieError } from '../errors.js';

/**
 * Runs one call with a signal of its own. It settles when `signal` aborts or the time is up, even
 * if the call takes no notice, and whatever the call does after that is ignored.
 */
export function attempt<R>(
  call: (signal: AbortSignal) => R | PromiseLike<R>,
  signal: AbortSignal | undefined,
  timeoutMs: number,
): Promise<R> {
  const own = new AbortController();
  const both = signal ? AbortSignal.any([signal, own.signal]) : own.signal;
  const giveUp = (): void =>
    own.abort(
      new PolytrieError(
        'TIMEOUT',
        `A replica did not answer within ${timeoutMs} ms. Check it, or raise timeoutMs.`,
      ),
    );
  const timer = timeoutMs === Infinity ? undefined : setTimeout(giveUp, timeoutMs);
  let stop = (): void => {};
  return new Promise<R>((resolve, reject) => {
    both.throwIfAborted();
    stop = () => reject(both.reason);
    both.addEventListener('abort', stop);
    Promise.resolve(call(both)).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    both.removeEventListener('abort', stop);
  });
}
