/**
 * Identifies the cause of a `PolytrieError`.
 *
 * - `INVALID_OPTION`: An option is unknown or has a wrong value, or the call needs the `id` option.
 * - `INVALID_ARGUMENT`: An argument has the wrong type or value.
 * - `INVALID_ITEM`: An item cannot be indexed or stored, for example because it has no id.
 * - `INVALID_FILE`: A file could not be read or written.
 * - `DUPLICATE_ID`: An added item has the same id as another item.
 * - `QUERY_TOO_LONG`: The query exceeds the length limit.
 * - `TIMEOUT`: The call did not finish within `timeoutMs`.
 * - `CONFLICT`: A name, route or range is already taken, or two operations on a server collided.
 * - `GAP`: Some hashes in a `HashRangeTrie` have no server.
 * - `NO_REPLICA`: No replica accepted the call, or too few Redis replicas confirmed a write.
 * - `NOT_A_SNAPSHOT`: The bytes are not a polytrie snapshot.
 * - `SNAPSHOT_TRUNCATED`: The snapshot is incomplete.
 * - `SNAPSHOT_CORRUPT`: The snapshot is damaged.
 * - `SNAPSHOT_TOO_NEW`: A later release of polytrie wrote the snapshot in a newer format.
 * - `LOCALE_MISMATCH`: The locales differ from those of the stored index.
 * - `INDEX_MISMATCH`: The options differ from those of the index on the server, or that index needs
 *   a migration.
 * - `INDEX_MISSING`: The index does not exist on the server.
 * - `LAYOUT_TOO_NEW`: A later release of polytrie wrote the data on the server.
 * - `UNAVAILABLE`: The server rejected the request, or the client is closed.
 * - `SUPERSEDED`: A newer query to a worker replaced this query.
 * - `WORKER_FAILED`: The worker crashed or was terminated, or your own function threw an error in
 *   it.
 */
export type ErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ITEM'
  | 'INVALID_FILE'
  | 'DUPLICATE_ID'
  | 'QUERY_TOO_LONG'
  | 'TIMEOUT'
  | 'CONFLICT'
  | 'GAP'
  | 'NO_REPLICA'
  | 'NOT_A_SNAPSHOT'
  | 'SNAPSHOT_TRUNCATED'
  | 'SNAPSHOT_CORRUPT'
  | 'SNAPSHOT_TOO_NEW'
  | 'LOCALE_MISMATCH'
  | 'INDEX_MISMATCH'
  | 'INDEX_MISSING'
  | 'LAYOUT_TOO_NEW'
  | 'UNAVAILABLE'
  | 'SUPERSEDED'
  | 'WORKER_FAILED';

/**
 * The class of every error that polytrie throws. Check `code` to handle an error, because messages
 * may change between releases.
 *
 * @example
 * import { PolytrieError, SearchIndex } from 'polytrie';
 *
 * let code;
 * try {
 *   SearchIndex.load(new TextEncoder().encode('This is not a snapshot.'));
 * } catch (error) {
 *   if (error instanceof PolytrieError) code = error.code;
 * }
 * code; // 'NOT_A_SNAPSHOT'
 */
export class PolytrieError extends Error {
  /** The name of the error class, which is `'PolytrieError'`. */
  override name = 'PolytrieError';
  /** Identifies the cause of the error. */
  readonly code: ErrorCode;

  /**
   * Creates an error with a code and a message. `options.cause` is the underlying error, if any.
   */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
