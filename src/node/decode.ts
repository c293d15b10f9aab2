import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { PolytrieError } from '../errors.js';
import { describe } from '../validate.js';
import { invalidFile } from './errors.js';
import { guessLegacyEncodings } from './legacy-encodings.js';

export interface DecodeOptions {
  /** Such as `windows-1252`, `gbk` or `shift_jis`. A byte-order mark overrules it. */
  encoding?: string | undefined;
  /** Hears of each guess that was made, and of each line that is not an item. */
  onNotice?: ((message: string) => void) | undefined;
}

/** An encoding is told from this many bytes, from the first that is not ASCII. */
const SAMPLE_SIZE = 1 << 16;
const REPLACEMENT = '\ufffd';
const LINE_FEED = 0x0a;

const countLineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;
const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
/** As iconv-lite reads a name: `UTF-16LE` is `utf16le`. */
const plainName = (encoding: string): string =>
  encoding.toLowerCase().replace(/:\d{4}$|[^a-z\d]/g, '');

/** Turns chunks of bytes into text. It settles on an encoding at the first bytes that tell one. */
class Decoder {
  readonly #options: DecodeOptions;
  #encoding: string | undefined;
  #decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  /** Bytes that wait for enough others to tell their encoding. */
  #held: Buffer = Buffer.alloc(0);
  #isAtStart = true;
  #line = 1;

  constructor(options: DecodeOptions) {
    const { encoding } = options;
    if (
      encoding !== undefined &&
      (!iconv.encodingExists(encoding) || /^(hex|base64)$/.test(plainName(encoding)))
    ) {
      throw new PolytrieError(
        'INVALID_OPTION',
        `There is no encoding ${describe(encoding)}. Use one such as utf-8, windows-1252, gbk or big5.`,
      );
    }
    this.#options = options;
  }

  read(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : asBuffer(chunk);
    this.#held = Buffer.alloc(0);
    if (!this.#decoder) {
      if (isAscii(bytes) && !bytes.includes(0) && !this.#options.encoding)
        return this.#check(bytes.toString());
      // A line of UTF-8 from a pipe need not wait for more.
      const isSure = bytes.at(-1) === LINE_FEED && isUtf8(bytes);
      if (!isLast && !isSure && bytes.length < 2 * SAMPLE_SIZE) {
        this.#held = bytes;
        return '';
      }
      this.#encoding =
        (this.#isAtStart && markedEncoding(bytes)) ||
        this.#options.encoding ||
        this.#guess(bytes, isLast);
      // GB 18030 is GBK with the rest of Unicode added.
      const isGbk = /^(?:gbk|gb2312|cp936)$/.test(plainName(this.#encoding));
      this.#decoder = iconv.getDecoder(isGbk ? 'gb18030' : this.#encoding);
    }
    const text = this.#decoder.write(bytes) + ((isLast && this.#decoder.end()) || '');
    // The character may be the file's own, where some earlier program has failed.
    const isOwn =
      /^(?:utf16|ucs2)/.test(plainName(this.#encoding ?? '')) || bytes.includes(REPLACEMENT);
    return this.#check(text, isOwn ? -1 : text.indexOf(REPLACEMENT));
  }

  #check(text: string, faultAt = -1): string {
    const at = faultAt >= 0 ? faultAt : text.indexOf('\0');
    if (at >= 0) {
      const line = this.#line + countLineEnds(text.slice(0, at));
      const fault =
        faultAt >= 0 ? `is not ${this.#encoding} text` : 'has a NUL byte, which no text has';
      throw invalidFile(`Line ${line} ${fault}. Mend it, or name the encoding with --encoding.`);
    }
    this.#line += countLineEnds(text);
    this.#isAtStart &&= text === '';
    return text;
  }

  #guess(bytes: Buffer, isLast: boolean): string {
    if (isLast && isUtf8(bytes)) return 'utf-8';
    const first = Math.max(
      0,
      bytes.findIndex((byte) => byte >= 0x80),
    );
    const sample = wholeLines(
      bytes.subarray(first, first + SAMPLE_SIZE),
      isLast && bytes.length <= first + SAMPLE_SIZE,
    );
    // UTF-8 with a few faults is still UTF-8, and is refused at the first of them.
    const characters = sample.toString().match(/[^\0-\x7f]/gu) ?? [];
    const faults = characters.filter((character) => character === REPLACEMENT).length;
    if (isUtf8(sample) || faults * 4 <= characters.length || sample.includes(0)) return 'utf-8';

    const guesses = guessLegacyEncodings(sample);
    if (guesses.length === 1) {
      this.#options.onNotice?.(`Read as ${guesses[0]}. If that is wrong, use --encoding.`);
      return guesses[0];
    }
    const line = this.#line + countLineEnds(bytes.toString('latin1', 0, first));
    const choice =
      guesses.length > 0
        ? `may be ${guesses.join(' or ')}`
        : 'is not Windows-1252, GBK or Big5 either';
    throw invalidFile(
      `Line ${line} is not UTF-8, and ${choice}. Name the encoding with --encoding.`,
    );
  }
}

/** Leaves out a last line that may be cut through a character. */
function wholeLines(sample: Buffer, isWhole: boolean): Buffer {
  const end = Math.max(
    sample.lastIndexOf(LINE_FEED),
    sample.lastIndexOf(0x0d),
    sample.lastIndexOf(0x20),
  );
  return isWhole || end < 0 ? sample : sample.subarray(0, end + 1);
}

/** By a byte-order mark, or for UTF-16 without one by the zero bytes of its ASCII characters. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start === '84319533') return 'gb18030';
  if (/^fffe|^(?:(?!00)..00){2}/.test(start)) return 'utf-16le';
  return /^feff|^(?:00(?!00)..){2}/.test(start) ? 'utf-16be' : undefined;
}

/** Bytes that do not fit their encoding are refused, rather than misread. */
export const decode = (bytes: Uint8Array, options: DecodeOptions): string =>
  new Decoder(options).read(bytes, true);

export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeOptions,
): AsyncGenerator<string> {
  const decoder = new Decoder(options);
  for await (const bytes of chunks) yield decoder.read(bytes, false);
  yield decoder.read(new Uint8Array(), true);
}
