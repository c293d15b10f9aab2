import { PolytrieError } from '../errors.js';

export const invalidFile = (message: string, cause?: unknown): PolytrieError =>
  new PolytrieError('INVALID_FILE', message, { cause });

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** UTF-8, or UTF-16 with a byte-order mark. Anything else is refused rather than misread. */
export function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lenient, lenient.indexOf('\ufffd'));
    throw invalidFile(
      `Line ${line} is not ${encoding.toUpperCase()}. Save the file as UTF-8.`,
      cause,
    );
  }
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw invalidFile(`Line ${lineAt(text, zero)} has a NUL byte. Save the file as UTF-8 text.`);
  }
  return text;
}

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

const lineAt = (text: string, index: number): number => splitLines(text.slice(0, index)).length;
