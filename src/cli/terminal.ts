import { PolytrieError } from '../errors.js';
import { clearProgress } from './progress.js';

// Control characters, and those that reorder a line, would let a file's text steer the terminal.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** The text with a space for each such character, so that offsets into it still hold. */
export const printable = (text: string): string => text.replace(UNSAFE, ' ');

function toJson(value: unknown, indent: number): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch (cause) {
    // A file's JSON can nest deeper than the call stack.
    if (!(cause instanceof RangeError)) throw cause;
    throw new PolytrieError(
      'INVALID_ITEM',
      'The result is too deep or too long to print. Leave out --json.',
      { cause },
    );
  }
}

/** JSON that is safe to print: `JSON.stringify` escapes only some of those characters. */
export function printableJson(value: unknown, indent = 2): string {
  return toJson(value, indent).replace(UNSAFE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes to standard output and waits until it is taken. False once the reader has left. */
export function write(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/** A URL that was given in the wrong place is quoted in an error. */
export const withoutPasswords = (message: string): string =>
  // Each match takes all that it has read, so that a row of schemes is read once.
  message
    .replace(
      /((?:redis|http)s?:\/\/)(.*)/gi,
      (_, scheme, rest) => scheme + rest.replace(/^.*@/, '***@'),
    )
    .replace(/(?:redis|http)s?:\/\/\S*/gi, (url) => url.replace(/(password=)[^'"]*/gi, '$1***'));

/** A message for the user, on a line of its own on standard error. */
export function notify(message: string): void {
  clearProgress();
  process.stderr.write(`polytrie: ${printable(withoutPasswords(message))}\n`);
}

export function usesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

/** Bold red, as grep marks a match. */
export const emphasise = (text: string): string => `\u001b[1;31m${text}\u001b[0m`;

export const dim = (text: string): string => `\u001b[2m${text}\u001b[0m`;
