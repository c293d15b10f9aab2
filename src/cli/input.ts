import { createReadStream, statSync } from 'node:fs';
import { PolytrieError } from '../errors.js';
import { decodeStream } from '../node/decode.js';
import { readFailure } from '../node/read-list.js';

export const INPUT_HELP = 'a file, or else the text itself (default: standard input)';

/** Text with no white space for this long is cut anyway, so that memory stays bounded. */
const MAX_CHUNK_LENGTH = 1 << 20;

const FILE_NAME = /^(?:\.{0,2}\/[^\s/]\S*|[^\s:]+\.(?:txt|md|[ct]sv|jsonl?|log|html?|xml))$/i;

/**
 * The text of an argument, a file or standard input, in chunks that end between words. The first
 * chunk waits for `firstLength` characters.
 */
export async function* readText(
  input: string | undefined,
  firstLength = 0,
): AsyncGenerator<string, void> {
  const isStandardInput = input === undefined || input === '-';
  if (!isStandardInput && !isFile(input) && !FILE_NAME.test(input)) {
    yield input;
    return;
  }
  if (input === undefined && process.stdin.isTTY) {
    throw new PolytrieError('INVALID_ARGUMENT', 'Give a text or a file, or pipe the text in.');
  }
  let rest = '';
  let wanted = firstLength;
  try {
    for await (const text of decodeStream(
      isStandardInput ? process.stdin : createReadStream(input),
    )) {
      const cut =
        Math.max(...[' ', '\n', '\r', '\t', '。'].map((end) => text.lastIndexOf(end))) + 1;
      if (rest.length + cut < wanted || (cut === 0 && rest.length < MAX_CHUNK_LENGTH)) {
        rest += text;
        continue;
      }
      yield rest + text.slice(0, cut);
      rest = text.slice(cut);
      wanted = 0;
    }
  } catch (cause) {
    throw readFailure(isStandardInput ? 'Standard input' : input, cause);
  }
  yield rest;
}

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    // Whatever cannot be a path is text.
    return false;
  }
}
