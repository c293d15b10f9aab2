import { PolytrieError } from '../errors.js';
import { readSource } from '../node/source.js';
import { parseSynonyms } from '../node/synonyms.js';
import type { Synonyms } from '../search/types.js';
import { type IndexFlags, toReadOptions } from './options.js';

/** Those of the file that `--synonyms` names. */
export async function readSynonyms(flags: IndexFlags): Promise<Synonyms | undefined> {
  if (flags.synonyms === undefined) return undefined;
  if (flags.synonyms === '-' && process.stdin.readableEnded) {
    throw new PolytrieError(
      'INVALID_OPTION',
      'Standard input holds the list, so give --synonyms a file.',
    );
  }
  return parseSynonyms(await readSource(flags.synonyms), toReadOptions(flags));
}
