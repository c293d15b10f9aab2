// A workbook is a zip of XML parts. Each is unpacked when it is needed, and parsed a piece at a time.
import { unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import type { Reserve } from '../list.js';
import { checkBytes } from '../source.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which differs from program to program. */
export interface Visitor {
  open?(tag: string, attributes: Attributes, parent: string | undefined): void;
  /** Also what stands in CDATA. One text may come in several pieces. */
  text?(text: string, tag: string | undefined, parent: string | undefined): void;
  close?(tag: string): void;
  /** Whether the rest of the part may be left unread. */
  isDone?(): boolean;
}

const CHUNK_SIZE = 1 << 16;

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);
const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

export class Archive {
  readonly #bytes: Uint8Array;
  readonly #reserve: Reserve;
  #unpackedSize = 0;

  constructor(bytes: Uint8Array, reserve: Reserve) {
    this.#bytes = bytes;
    this.#reserve = reserve;
  }

  /** Whether there is such a part. */
  visit(path: string, visitor: Visitor): boolean {
    const bytes = this.#unpack(path);
    if (!bytes) return false;
    const tags: string[] = [];
    let depth = 0;
    const parser = new Parser(
      {
        onopentag(name, attributes) {
          tags[depth++] = withoutPrefix(name);
          visitor.open?.(tags[depth - 1], attributes, tags[depth - 2]);
        },
        ontext: (text) => visitor.text?.(text, tags[depth - 1], tags[depth - 2]),
        onclosetag() {
          depth--;
          visitor.close?.(tags[depth]);
        },
      },
      { xmlMode: true },
    );
    const decoder = new TextDecoder(encodingOf(bytes));
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
      this.#reserve(4 * CHUNK_SIZE);
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_SIZE), { stream: true }));
      if (visitor.isDone?.()) return true;
    }
    // The parser forgives everything, and would pass half a sheet for the whole.
    if (depth > 0 || tags.length === 0) throw new Error(`${path} is cut short`);
    return true;
  }

  #unpack(path: string): Uint8Array | undefined {
    const parts = unzipSync(this.#bytes, {
      filter: ({ name, originalSize }) => {
        if (keyOf(name) !== keyOf(path)) return false;
        this.#unpackedSize += originalSize;
        checkBytes(this.#unpackedSize);
        return true;
      },
    });
    return Object.values(parts)[0];
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
