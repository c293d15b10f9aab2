import { PolytrieError } from '../errors.js';
import { check, isFunction } from '../validate.js';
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

export type AnyWorker = Port & { terminate(): unknown };

interface Call {
  readonly request: Request;
  readonly resolve: (result: never) => void;
  readonly reject: (error: PolytrieError) => void;
  /** Of the calls on one channel, only the newest is answered. */
  readonly channel: string | undefined;
}

const buffersOf = ({ call, args }: Request): ArrayBuffer[] =>
  call === 'load' ? movable(args[0]) : [];

const notPlain = (cause: unknown): PolytrieError =>
  new PolytrieError(
    'INVALID_ARGUMENT',
    'Only plain data reaches a worker. In place of "filter" use "where", and give functions in its module.',
    { cause },
  );

/** Makes calls to a worker that runs `serve`, and sees to it that each one settles. */
export class Caller {
  readonly #worker: AnyWorker;
  readonly #sent = new Map<number, Call>();
  /** In order. The first waits for the worker to start, or to finish an older call on its channel. */
  #waiting: Call[] = [];
  #nextId = 0;
  #isReady = false;
  #failure: PolytrieError | undefined;

  constructor(worker: AnyWorker) {
    check('The worker', worker, [
      () => isFunction(worker?.postMessage) && isFunction(worker.terminate),
      'a Worker',
    ]);
    this.#worker = worker;
    listen(worker, 'message', (message) => this.#receive(message));
    for (const type of ['error', 'messageerror']) {
      listen(worker, type, (cause) => {
        const reason =
          (cause as Error | null)?.message ??
          'its module could not be loaded, or a message not be read';
        this.stop(`The worker failed: ${reason}`, cause);
      });
    }
    listen(worker, 'exit', () =>
      this.stop('The worker has ended. Its module must call serveIndex.'),
    );
    post(worker, HELLO);
  }

  call<Result>(call: string, args: readonly unknown[], channel?: string): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      if (channel) this.#supersede(channel);
      const own = { request: { polytrie: this.#nextId++, call, args }, resolve, reject, channel };
      this.#waiting.push(own);
      this.#send();
      if (this.#waiting.at(-1) !== own) return;
      // The caller may change its objects while the call waits.
      try {
        own.request = structuredClone(own.request, { transfer: buffersOf(own.request) });
      } catch (cause) {
        this.#waiting.pop();
        throw notPlain(cause);
      }
    });
  }

  /** Ends the worker, and rejects every call from now on. */
  stop(reason: string, cause?: unknown): void {
    if (this.#failure) return;
    this.#failure = new PolytrieError('WORKER_FAILED', reason, { cause });
    for (const { reject } of [...this.#sent.values(), ...this.#waiting]) reject(this.#failure);
    this.#sent.clear();
    this.#waiting = [];
    this.#worker.terminate();
  }

  #supersede(channel: string): void {
    for (const older of [...this.#sent.values(), ...this.#waiting]) {
      if (older.channel === channel)
        older.reject(
          new PolytrieError('SUPERSEDED', 'A newer query has taken the place of this one.'),
        );
    }
    this.#waiting = this.#waiting.filter((older) => older.channel !== channel);
  }

  #send(): void {
    const isBusy = ({ channel }: Call): boolean =>
      channel !== undefined && [...this.#sent.values()].some((sent) => sent.channel === channel);
    let count = 0;
    for (
      ;
      this.#isReady && count < this.#waiting.length && !isBusy(this.#waiting[count]);
      count++
    ) {
      const call = this.#waiting[count];
      try {
        post(this.#worker, call.request, buffersOf(call.request));
        this.#sent.set(call.request.polytrie, call);
      } catch (cause) {
        call.reject(notPlain(cause));
      }
    }
    this.#waiting.splice(0, count);
  }

  #receive(message: unknown): void {
    this.#isReady ||= message === READY;
    if (isOurs<Reply>(message)) {
      const { polytrie, result, error } = message;
      const call = this.#sent.get(polytrie);
      this.#sent.delete(polytrie);
      if (error) call?.reject(new PolytrieError(error.code, error.message));
      else call?.resolve(result as never);
    }
    this.#send();
  }
}
