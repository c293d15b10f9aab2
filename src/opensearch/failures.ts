// What OpenSearch's failures mean. The client's own errors hold the request with its credentials,
// so nothing of them is passed on but a few words.
import { PolytrieError } from '../errors.js';

export interface Failure {
  readonly type?: string;
  readonly reason?: string;
  readonly caused_by?: Failure;
  readonly root_cause?: readonly Failure[];
}

/** A whole reply, or its part for one item or one search. */
export interface Outcome {
  readonly status?: number | undefined;
  readonly error?: Failure | undefined;
}

export interface ShardReport extends Outcome {
  readonly timed_out?: boolean;
  readonly _shards?: {
    readonly total: number;
    readonly successful: number;
    readonly failed: number;
    readonly failures?: readonly { readonly reason?: Failure }[];
  };
}

/** A failure that may pass, so that the request is sent again. */
export class Setback extends Error {}

/** An alias is not there: the index was replaced or dropped, or is about to be replaced. */
export class Moved extends PolytrieError {
  constructor() {
    super('INDEX_MISSING', 'The index was dropped or replaced.');
  }
}

export class Refusal extends PolytrieError {
  readonly status: number | undefined;

  constructor(status: number | undefined, reason: string) {
    super('UNAVAILABLE', `OpenSearch refused a request: ${reason}`);
    this.status = status;
  }
}

const PASSING_STATUSES = [429, 502, 503, 504];
/** What a shard says while its node is busy or leaves, or its index is deleted. */
const PASSING =
  /^(?:node_|no_shard|shard_not|unavailable_shards|illegal_index_shard|already_closed|(?:connect_|send_request_)?transport_|rejected_execution|search_context_missing|task_cancelled|index_not_found|retry_on_primary)/;
const MAX_REASON_LENGTH = 400;

const chainOf = (failure: Failure | undefined): Failure[] =>
  failure?.type ? [failure, ...chainOf(failure.caused_by ?? failure.root_cause?.[0])] : [];

export function errorOf({ status, error }: Outcome): Error {
  if (error?.type === 'index_not_found_exception') return new Moved();
  const chain = chainOf(error);
  const reasons = new Set(chain.map(({ type, reason }) => `${type} (${reason})`));
  const reason = `${[...reasons].join(', ').slice(0, MAX_REASON_LENGTH) || `status ${status}`}.`;
  const mayPass =
    PASSING_STATUSES.includes(status ?? 0) || chain.some(({ type = '' }) => PASSING.test(type));
  return mayPass ? new Setback(reason) : new Refusal(status, reason);
}

interface ClientError extends Error {
  readonly meta?: { readonly statusCode?: number; readonly body?: Outcome };
}

export function fromClient(thrown: unknown): Error {
  const { name, message, meta } = thrown as ClientError;
  if (name === 'ResponseError')
    return errorOf({ status: meta?.statusCode, error: meta?.body?.error });
  if (name === 'ConnectionError' || name === 'TimeoutError')
    return new Setback(`${message.replace(/\/\/\S*@/g, '//')}.`);
  const reason =
    name === 'NoLivingConnectionsError' ? 'is closed or has no node' : `gave a ${name}`;
  return new PolytrieError('UNAVAILABLE', `The OpenSearch client ${reason}.`);
}

/** Throws unless every shard gave its whole answer. */
export function checkShards(reply: ShardReport): void {
  const { error, timed_out, _shards } = reply;
  if (error || !_shards) throw errorOf(reply);
  if (timed_out) throw new Setback('The search timed out on a shard.');
  const failure = _shards.failures?.[0]?.reason;
  if (failure) throw errorOf({ error: failure });
  if (_shards.failed > 0 || _shards.successful < _shards.total)
    throw new Setback(`Only ${_shards.successful} of ${_shards.total} shards answered.`);
}
