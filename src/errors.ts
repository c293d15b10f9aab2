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

/** The base of every error that polytrie throws. Branch on `code`; messages may change. */
export class PolytrieError extends Error {
  override name = 'PolytrieError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
