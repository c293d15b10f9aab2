import { PolytrieError } from '../errors.js';

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'You have no permission to use it.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The disk is read-only.',
  ERR_STRING_TOO_LONG: 'It is too large to read as one text. Cut it into parts of under 500 MB.',
};

export const invalidFile = (message: string, cause?: unknown): PolytrieError =>
  new PolytrieError('INVALID_FILE', message, { cause });

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Names the file, and puts the system's commonest errors in plain words. */
export function fileFailure(name: string, cause: unknown): PolytrieError {
  const { code = '' } = cause as NodeJS.ErrnoException;
  const message = `${name}: ${SYSTEM_ERRORS[code] ?? messageOf(cause)}`;
  return new PolytrieError(cause instanceof PolytrieError ? cause.code : 'INVALID_FILE', message, {
    cause,
  });
}
