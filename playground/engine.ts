import { Caller } from '../src/worker/caller.js';
import type { CALLS } from './worker.js';

type Calls = typeof CALLS;

/** Makes a call in a worker. It gives undefined if a newer call of that name has taken its place. */
export type Engine = <Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
) => Promise<Awaited<ReturnType<Calls[Name]>> | undefined>;

/** Starts a worker. Its failures are shown in `problem`, and give undefined too. */
export function startEngine(problem: HTMLElement): Engine {
  const caller = new Caller(
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
  );
  return (name, ...args) =>
    caller.call<never>(name, args, name).catch(({ code, message }) => {
      if (code !== 'SUPERSEDED') problem.textContent = message;
      return undefined;
    });
}
