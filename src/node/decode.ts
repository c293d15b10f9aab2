import { PolytrieError } from '../errors.js';

export const invalidFile = (message: string, cause?: unknown): PolytrieError =>
  new PolytrieError('INVALID_FILE', message, { cause });

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** UTF-8, or UTF-16 with a byte-order mark. Anything else is refused rather than misread. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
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

/** As `decode`, a chunk at a time. */
export async function* decodeStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const read = (bytes?: Uint8Array): string => {
    decoder ??= new TextDecoder(bytes && encodingOf(bytes), { fatal: true });
    try {
      const text = decoder.decode(bytes, { stream: bytes !== undefined });
      if (!text.includes('\0')) return text;
    } catch {
      // Refused below, as text with a NUL byte is.
    }
    throw invalidFile(`It is not ${decoder.encoding.toUpperCase()} text. Save it as UTF-8.`);
  };
  for await (const bytes of chunks) yield read(bytes);
  yield read();
}

function encodingOf(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
}

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

const lineAt = (text: string, index: number): number => splitLines(text.slice(0, index)).length;
