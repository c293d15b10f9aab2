import { crc32 } from '../../crc32.js';
import { Vocabulary } from '../analysis/vocabulary.js';
import type { FieldSchema } from '../field.js';
import type { Table } from '../table.js';

/** A digest of the code and data that make trees. A test gives its new value when they change. */
export const CODE_DIGEST = 'c5d496fb166f';

const SAMPLE_SIZE = 256;
const MAX_SAMPLED_LENGTH = 200;

/**
 * Names the analysis that a table's trees come from. A user's locale, a dependency or the
 * platform's segmenter may change unannounced, so a sample of the texts is analysed for it too.
 */
export function analysisOf<T>(fields: readonly FieldSchema[], table: Table<T>): string {
  const stride = Math.ceil(table.length / SAMPLE_SIZE);
  const digests = fields.map((field) => {
    const vocabulary = new Vocabulary(field);
    for (let index = 0; index < table.length; index += stride) {
      const text = [table.texts[field.index].at(index)].flat().join(' ');
      vocabulary.read(text.slice(0, MAX_SAMPLED_LENGTH));
    }
    const { keys, spellings, places, forms, readings, entries } = vocabulary;
    const { version, stopwords } = field.locale;
    const outcome = [keys, spellings, places, forms, readings, entries.array.join()];
    return crc32(new TextEncoder().encode(JSON.stringify([version, [...stopwords], outcome])));
  });
  return [CODE_DIGEST, ...digests].join(' ');
}
