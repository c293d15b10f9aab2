import { setTimeout as sleep } from 'node:timers/promises';
import { coalesced } from './batches.js';
import { Moved, Refusal } from './failures.js';
import type { Home } from './home.js';
import { follow, type Opened, type Options } from './opening.js';

const POLL_MS = 50;

/** Runs a process's calls on the index that serves, and runs them again if another took over. */
export class Follower<T> {
  readonly home: Home;
  readonly options: Options<T>;
  opened: Opened<T>;
  /** The pause that writers wait for, and when this process first saw it. */
  #pause: readonly [alias: string, since: number] | undefined;
  readonly #look = coalesced(() => this.#lookOnce());

  constructor(home: Home, options: Options<T>, opened: Opened<T>) {
    this.home = home;
    this.options = options;
    this.opened = opened;
  }

  async read<Result>(call: (opened: Opened<T>) => Promise<Result>): Promise<Result> {
    const { connection } = this.home;
    for (let deadline: number | undefined; ; ) {
      const { opened } = this;
      try {
        return await call(opened);
      } catch (error) {
        if (!(error instanceof Moved)) throw error;
      }
      deadline ??= performance.now() + connection.timeoutMs;
      if (this.opened === opened) await this.#look();
      if (this.opened !== opened) continue;
      if (performance.now() > deadline)
        throw connection.timeout('The index is being replaced, or has lost an alias.');
      await sleep(POLL_MS);
    }
  }

  write<Result>(call: (opened: Opened<T>) => Promise<Result>): Promise<Result> {
    return this.read(async (opened) => {
      if (!opened.refusal) return call(opened);
      // The index may have gone back to this release.
      await this.#look();
      throw this.opened === opened ? opened.refusal : new Moved();
    });
  }

  async #lookOnce(): Promise<void> {
    const { home } = this;
    const copy = await home.require();
    const { manifest, pause } = copy;
    if (manifest.token !== this.opened.manifest.token)
      this.opened = follow(home, this.options, manifest);
    if (!pause) return;
    if (this.#pause?.[0] !== pause) this.#pause = [pause, performance.now()];
    if (performance.now() - this.#pause[1] < home.connection.patienceMs) return;
    // The process that began the pause seems dead. A user who may not end it waits for one who may.
    await home.resume(copy, pause).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
  }
}
