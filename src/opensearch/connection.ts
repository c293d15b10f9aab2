import { setTimeout as sleep } from 'node:timers/promises';
import { PolytrieError } from '../errors.js';
import { check, isFunction, isRecord, type Rule } from '../validate.js';
import { batchesOf } from './batches.js';
import type { Dsl, SearchReply } from './dsl.js';
import {
  checkShards,
  errorOf,
  fromClient,
  type Outcome,
  Refusal,
  Setback,
  type ShardReport,
} from './failures.js';

/**
 * The part of a `Client` from `@opensearch-project/opensearch` that polytrie uses. You create the
 * client, and you close it.
 */
export interface OpenSearchClient {
  /** The transport through which polytrie sends every request. */
  readonly transport: {
    request(
      params: { method: string; path: string; querystring?: string },
      options: { maxRetries: number; requestTimeout: number },
    ): PromiseLike<{ body: unknown }> & { abort?(): void };
  };
}

/** The options for requests to OpenSearch. */
export interface OpenSearchOptions {
  /** The time limit for one request and its retries, in milliseconds. Defaults to 30,000. */
  timeoutMs?: number | undefined;
}

/** A document as it is at this moment, whether or not a search sees it yet. */
export interface Found<Fields> {
  readonly _seq_no: number;
  readonly _primary_term: number;
  readonly _version: number;
  readonly _source: Fields;
}

const CLIENT: Rule = [
  (value) => isFunction((value as OpenSearchClient)?.transport?.request),
  'a Client of @opensearch-project/opensearch',
];
const DEFAULT_TIMEOUT_MS = 30_000;
const FIRST_DELAY_MS = 25;
const MAX_DELAY_MS = 1000;
const MAX_PATIENCE_MS = 5000;
/** The client's own limit comes first, so that it avoids a node that hangs. */
const GRACE_MS = 50;
const MAX_TIMER_MS = 2 ** 31 - 1;
const CONFLICT = 409;

/** One operation of a bulk request. */
export const operation = (action: Dsl, document: Dsl): string =>
  `${JSON.stringify(action)}\n${JSON.stringify(document)}\n`;

/** Sends requests, each within a time limit. Every request must be safe to send twice. */
export class Connection {
  readonly timeoutMs: number;
  /** How long another process's work may stand still before it is taken for dead. */
  readonly patienceMs: number;
  readonly #client: OpenSearchClient;

  constructor(client: OpenSearchClient, { timeoutMs = DEFAULT_TIMEOUT_MS }: OpenSearchOptions) {
    check('The client', client, CLIENT);
    this.#client = client;
    this.timeoutMs = timeoutMs;
    this.patienceMs = Math.min(timeoutMs / 3, MAX_PATIENCE_MS);
  }

  /** `inspect` throws a `Setback` to have the request sent again. */
  request<Reply>(
    method: string,
    path: string,
    body?: Dsl | string,
    inspect?: (reply: Reply) => void,
  ): Promise<Reply> {
    return this.#persist(async (deadline) => {
      const reply = await this.#send<Reply>(deadline, method, path, body);
      inspect?.(reply);
      return reply;
    });
  }

  async search(index: string, bodies: readonly Dsl[], header: Dsl = {}): Promise<SearchReply[]> {
    if (bodies.length === 0) return [];
    type Reply = { responses: (SearchReply & ShardReport)[] };
    const lines = bodies.map((body) => operation(header, body)).join('');
    const reply = await this.request<Reply>('POST', `/${index}/_msearch`, lines, (reply) => {
      for (const one of whole(reply.responses, bodies)) checkShards(one);
    });
    return reply.responses;
  }

  /** Reads these fields of documents from their primaries. */
  async get<Fields>(
    index: string,
    ids: readonly string[],
    fields: readonly string[],
  ): Promise<(Found<Fields> | undefined)[]> {
    type Reply = { docs: (Found<Fields> & Outcome & { found: boolean })[] };
    const path = `/${index}/_mget?preference=_primary&_source=${fields.join() || false}`;
    const { docs } = await this.request<Reply>('POST', path, { ids }, (reply) => {
      for (const one of whole(reply.docs, ids)) if (one.error) throw errorOf(one);
    });
    return docs.map((one) => (one.found ? one : undefined));
  }

  /** Tells of each operation whether its condition held. An alias is never made into an index. */
  async bulk(alias: string, operations: readonly string[]): Promise<boolean[]> {
    type Reply = { items: Record<string, Outcome>[] };
    const path = `/${alias}/_bulk?require_alias=true&filter_path=items.*.status,items.*.error`;
    const held = operations.map(() => false);
    for (let left of batchesOf([...operations.keys()], (at) => operations[at].length)) {
      await this.#persist(async (deadline) => {
        const lines = left.map((at) => operations[at]).join('');
        const items = whole((await this.#send<Reply>(deadline, 'POST', path, lines)).items, left);
        let setback: Setback | undefined;
        left = left.filter((at, place) => {
          const [outcome] = Object.values(items[place]);
          held[at] = outcome.status === 200 || outcome.status === 201;
          if (held[at] || outcome.status === CONFLICT) return false;
          const error = errorOf(outcome);
          if (error instanceof Refusal && error.status === 400)
            throw new PolytrieError('INVALID_ITEM', `An item cannot be stored. ${error.message}`);
          if (!(error instanceof Setback)) throw error;
          setback = error;
          return true;
        });
        if (setback) throw setback;
      });
    }
    return held;
  }

  /** Lets searches see every write so far. A replica that is away does so before it serves again. */
  async refresh(index: string, shards: number): Promise<void> {
    await this.request<ShardReport>('POST', `/${index}/_refresh`, undefined, ({ _shards }) => {
      if (!_shards || _shards.failed > 0 || _shards.successful < shards)
        throw new Setback('A shard was not refreshed.');
    });
  }

  timeout(reason: string): PolytrieError {
    return new PolytrieError(
      'TIMEOUT',
      `OpenSearch did not complete a request within ${this.timeoutMs} ms: ${reason} It is safe to repeat, unless it adds to an index that has no "id".`,
    );
  }

  async #persist<Result>(attempt: (deadline: number) => Promise<Result>): Promise<Result> {
    const deadline = performance.now() + this.timeoutMs;
    for (let delay = FIRST_DELAY_MS; ; delay = Math.min(2 * delay, MAX_DELAY_MS)) {
      try {
        return await attempt(deadline);
      } catch (error) {
        if (!(error instanceof Setback)) throw error;
        // Chance keeps the processes that a busy node turned away from coming back together.
        const pause = delay * (0.5 + Math.random());
        if (performance.now() + pause >= deadline) throw this.timeout(error.message);
        await sleep(pause);
      }
    }
  }

  /** A body that is a string holds lines of JSON. */
  async #send<Reply>(
    deadline: number,
    method: string,
    target: string,
    body: Dsl | string | undefined,
  ): Promise<Reply> {
    const [path, querystring] = target.split('?');
    const content: Dsl = typeof body === 'string' ? { bulkBody: body } : { body };
    const params = { method, path, querystring, ...content };
    const requestTimeout = Math.max(1, Math.ceil(deadline - performance.now()));
    const sent = this.#client.transport.request(params, { maxRetries: 0, requestTimeout });
    let timer: NodeJS.Timeout | undefined;
    // The client's own limit is on silence, and so lets a reply trickle in for ever.
    const reply = await new Promise<{ body: unknown }>((resolve, reject) => {
      timer = setTimeout(
        () => {
          reject(new Setback('There was no answer.'));
          sent.abort?.();
        },
        Math.min(requestTimeout + GRACE_MS, MAX_TIMER_MS),
      );
      sent.then(resolve, (error) => reject(fromClient(error)));
    }).finally(() => clearTimeout(timer));
    if (isRecord(reply.body)) return reply.body as Reply;
    throw new PolytrieError('UNAVAILABLE', 'The reply is not JSON. Is the server OpenSearch?');
  }
}

function whole<Part>(parts: Part[] | undefined, asked: readonly unknown[]): Part[] {
  if (parts?.length === asked.length) return parts;
  throw new Setback('A part of the reply was missing.');
}
