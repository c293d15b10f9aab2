import { createReadStream, statSync } from 'node:fs';
import { PolytrieError } from '../errors.js';
import { cellsOf } from '../node/cells.js';
import { decodeStream } from '../node/decode.js';
import { fileFailure } from '../node/errors.js';
import { parseList } from '../node/read-list.js';
import { readSource, STANDARD_INPUT } from '../node/source.js';
import { formatOfName } from '../node/text-list.js';
import { type ReadFlags, toReadOptions } from './options.js';

export const INPUT_HELP = 'a file, or else the text itself (default: standard input)';

/** Text with no white space for this long is cut anyway, so that memory stays bounded. */
const MAX_CHUNK_LENGTH = 1 << 20;
const ITEMS_PER_CHUNK = 1000;

const FILE_NAME = /^(?:\.{0,2}\/[^\s/]\S*|[^\s:]+\.(?:txt|md|[ct]sv|jsonl?|xlsx|log|html?|xml))$/i;

/**
 * The text of an argument, a file or standard input, in chunks that end between words. The first
 * chunk waits for `firstLength` characters.
 */
export async function* readText(
  input: string | undefined,
  flags: ReadFlags,
  firstLength = 0,
): AsyncGenerator<string, void> {
  const path = input ?? '-';
  if (path !== '-' && !isFile(path) && !FILE_NAME.test(path)) {
    yield path;
    return;
  }
  if (input === undefined && process.stdin.isTTY) {
    throw new PolytrieError('INVALID_ARGUMENT', 'Give a text or a file, or pipe the text in.');
  }
  const format =
    flags.format ??
    formatOfName(path) ??
    (flags.delimiter || path.endsWith('.ptx') ? 'csv' : 'lines');
  let rest = '';
  let wanted = firstLength;
  for await (const text of format === 'lines' ? streamText(path, flags) : listText(path, flags)) {
    const cut = Math.max(...[' ', '\n', '\r', '\t', '。'].map((end) => text.lastIndexOf(end))) + 1;
    if (rest.length + cut < wanted || (cut === 0 && rest.length < MAX_CHUNK_LENGTH)) {
      rest += text;
      continue;
    }
    yield rest + text.slice(0, cut);
    rest = text.slice(cut);
    wanted = 0;
  }
  yield rest;
}

async function* streamText(path: string, flags: ReadFlags): AsyncGenerator<string> {
  try {
    yield* decodeStream(
      path === '-' ? process.stdin : createReadStream(path),
      toReadOptions(flags),
    );
  } catch (cause) {
    throw fileFailure(path === '-' ? STANDARD_INPUT : path, cause);
  }
}

/** A list's cells, without its header or its keys: a line per item, and tabs between the cells. */
async function* listText(path: string, flags: ReadFlags): AsyncGenerator<string> {
  const { items } = await parseList(await readSource(path), toReadOptions(flags));
  const toLine = (item: unknown): string => `${[...cellsOf(item).values()].flat().join('\t')}\n`;
  for (let from = 0; from < items.length; from += ITEMS_PER_CHUNK) {
    yield items
      .slice(from, from + ITEMS_PER_CHUNK)
      .map(toLine)
      .join('');
  }
}

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    // Whatever cannot be a path is text.
    return false;
  }
}
