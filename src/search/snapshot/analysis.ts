import { crc32 } from '../../crc32.js';
import { Vocabulary } from '../analysis/vocabulary.js';
import type { FieldSchema } from '../field.js';
import type { Table } from '../table.js';
import { writeColumn } from './json-column.js';

/** A digest of the code and data that make trees. `npm run revision` writes it. */
export const CODE_DIGEST = 'f27c53c91cfb';

const SAMPLE_SIZE = 256;
const MAX_SAMPLED_LENGTH = 200;

/**
 * Returns a checksum that identifies the analysis behind a table's trees. A user's locale, a
 * dependency or the platform's segmenter may change silently, so it includes a sample's analysis.
 */
export function analysisOf<T>(fields: readonly FieldSchema[], table: Table<T>): number {
  const stride = Math.ceil(table.length / SAMPLE_SIZE);
  const outcomes = fields.map((field) => {
    const vocabulary = new Vocabulary(field);
    for (let index = 0; index < table.length; index += stride) {
      vocabulary.read(`${table.texts[field.index].at(index)}`.slice(0, MAX_SAMPLED_LENGTH));
    }
    const { keys, spellings, places, forms, readings, entries } = vocabulary;
    const { version, stopwords } = field.locale;
    return [version, ...stopwords, keys, spellings, places, forms, readings, ...entries.array];
  });
  return crc32(writeColumn([CODE_DIGEST, outcomes])[1]);
}
