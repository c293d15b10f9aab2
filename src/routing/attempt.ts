import { PolytrieError } from '../errors.js';

/**
 * Runs one call with a signal of its own. It settles when `signal` aborts or the time is up, even
 * if the call takes no notice, and whatever the call does after that is ignored.
 */
export function attempt<R>(
  call: (signal: AbortSignal) => R | PromiseLike<R>,
  signal: AbortSignal | undefined,
  timeoutMs: number | undefined,
): Promise<R> {
  const own = new AbortController();
  const passOn = (): void => own.abort(signal?.reason);
  const giveUp = (): void =>
    own.abort(
      new PolytrieError(
        'TIMEOUT',
        `A replica did not answer within ${timeoutMs} ms. Check it, or raise timeoutMs.`,
      ),
    );
  const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
  signal?.addEventListener('abort', passOn);
  return new Promise<R>((resolve, reject) => {
    signal?.throwIfAborted();
    own.signal.addEventListener('abort', () => reject(own.signal.reason));
    Promise.resolve(call(own.signal)).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', passOn);
  });
}
