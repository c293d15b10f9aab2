import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { PolytrieError } from '../errors.js';
import { describe } from '../validate.js';
import { plainName, widestOf } from './encoding/code-pages.js';
import { invalidFile } from './errors.js';
import { countLineEnds } from './lines.js';
import type { DecodeOptions } from './list.js';

/** Whether a text is UTF-8 is told from this many bytes, from the first that is not ASCII. */
const SAMPLE_SIZE = 1 << 16;
const CHUNK_SIZE = 1 << 16;
const REPLACEMENT = '\ufffd';
const LINE_FEED = 0x0a;

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Turns chunks of bytes into text. Until `settle` has told it their encoding, they must be ASCII. */
class Decoder {
  readonly #options: DecodeOptions;
  #encoding = 'utf-8';
  #decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  #composes = false;
  /** The last character, while the next chunk may yet change it: by a line feed, or by a mark. */
  #pending = '';
  /** Whether U+FFFD is the file's own, where some earlier program has failed. */
  #hasReplacements = false;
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

  needsEncodingFor(bytes: Buffer): boolean {
    return !this.#decoder && (!!this.#options.encoding || !isAscii(bytes) || bytes.includes(0));
  }

  async settle(bytes: Buffer, isLast: boolean): Promise<void> {
    const known = (this.#isAtStart && markedEncoding(bytes)) || this.#options.encoding;
    this.#encoding = known || (await this.#guess(bytes, isLast));
    // This page writes most Vietnamese letters as a vowel and a mark.
    this.#composes = !known && this.#encoding === 'windows-1258';
    this.#decoder = iconv.getDecoder(widestOf(this.#encoding));
    this.#hasReplacements =
      /^(?:utf16|ucs2)/.test(plainName(this.#encoding)) || bytes.includes(REPLACEMENT);
  }

  read(bytes: Buffer, isLast: boolean): string {
    const decoder = this.#decoder;
    const text =
      this.#pending +
      (decoder ? decoder.write(bytes) + ((isLast && decoder.end()) || '') : bytes.toString());
    const isOwn = this.#hasReplacements || bytes.includes(REPLACEMENT);
    this.#check(text, isOwn ? -1 : text.indexOf(REPLACEMENT));
    const mayChange = !isLast && (text.endsWith('\r') || (this.#composes && !text.endsWith('\n')));
    this.#pending = mayChange ? text.slice(-1) : '';
    const done = mayChange ? text.slice(0, -1) : text;
    this.#line += countLineEnds(done);
    this.#isAtStart &&= text === '';
    return this.#composes ? done.normalize() : done;
  }

  #check(text: string, faultAt: number): void {
    const at = faultAt >= 0 ? faultAt : text.indexOf('\0');
    if (at < 0) return;
    const line = this.#line + countLineEnds(text.slice(0, at));
    const fault =
      faultAt >= 0 ? `is not ${this.#encoding} text` : 'has a NUL byte, which no text has';
    throw invalidFile(`Line ${line} ${fault}. Mend it, or name the encoding with --encoding.`);
  }

  async #guess(bytes: Buffer, isLast: boolean): Promise<string> {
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

    // Its models are large, and most files never need them.
    const { guessEncoding } = await import('./encoding/guess.js');
    const { encodings, isTie } = guessEncoding(wholeLines(bytes, isLast));
    const [best, ...others] = encodings;
    if (best && !isTie) {
      const doubt = others.length > 0 ? `, though it may be ${others.join(' or ')}` : '';
      this.#options.onNotice?.(`Read as ${best}${doubt}. If that is wrong, use --encoding.`);
      return best;
    }
    const line = this.#line + countLineEnds(this.#pending + bytes.toString('latin1', 0, first));
    const choice = best
      ? `may be ${encodings.join(' or ')}`
      : 'no usual code page makes text of it';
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

/**
 * The text in chunks, each made when it is asked for. Bytes that do not fit their encoding are
 * refused, rather than misread.
 */
export async function decode(whole: Uint8Array, options: DecodeOptions): Promise<Iterable<string>> {
  const bytes = asBuffer(whole);
  const decoder = new Decoder(options);
  if (decoder.needsEncodingFor(bytes)) await decoder.settle(bytes, true);
  return (function* () {
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
      yield decoder.read(bytes.subarray(at, at + CHUNK_SIZE), at + CHUNK_SIZE >= bytes.length);
  })();
}

/** As `decode`. It settles on an encoding at the first bytes that tell one. */
export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeOptions,
): AsyncGenerator<string> {
  const decoder = new Decoder(options);
  /** Bytes that wait for enough others to tell their encoding. */
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : asBuffer(chunk);
    if (decoder.needsEncodingFor(held)) {
      // A line of UTF-8 from a pipe need not wait for more.
      const isSure = held.at(-1) === LINE_FEED && isUtf8(held);
      if (!isSure && held.length < 2 * SAMPLE_SIZE) continue;
      await decoder.settle(held, false);
    }
    yield decoder.read(held, false);
    held = Buffer.alloc(0);
  }
  if (decoder.needsEncodingFor(held)) await decoder.settle(held, true);
  yield decoder.read(held, true);
}
