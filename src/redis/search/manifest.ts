import { crc32 } from '../../crc32.js';
import { PolytrieError } from '../../errors.js';
import type { FieldSchema } from '../../search/field.js';
import { localesOf, type Settings } from '../../search/snapshot/settings.js';
import { describe, isRecord } from '../../validate.js';
import { postingsOf } from './postings.js';

export const LAYOUT = 1;

/** What an index on Redis records of itself. */
export interface Manifest {
  readonly layout: number;
  /** It rises each time that the name is used anew, so that a late request spares the new index. */
  readonly generation: number;
  readonly partitions: number;
  readonly settings: Settings;
  /** Names the way that its postings were made. */
  readonly analysis: string;
  /** Set while its partitions are being made or removed, or their postings made again. */
  readonly unfinished?: 'creation' | 'reindex' | 'drop' | undefined;
}

/** Text of many kinds. Unspaced text is kept plain, so that all versions of Node cut it alike. */
const SAMPLE = [
  "The running Children's café-bars, getUserName and Node.js 3.5 ½ İß",
  'huizen lichamen gelopen Häuser chevaux городах σπίτια الكتب किताबें 한국어',
  '中国 銀行',
];

const digest = (value: unknown): string => crc32(Buffer.from(JSON.stringify(value))).toString(16);

/** It goes by what the analysis does, so that an upgrade that changes none of it needs no reindex. */
export function analysisOf(fields: readonly FieldSchema[]): string {
  const sample = fields.map(({ locale }) => [...SAMPLE, [...locale.stopwords].join(' ')]);
  return digest([fields.map(({ locale }) => locale.version), postingsOf(fields, [sample], [1])]);
}

/** Every request carries it, so that a process which missed a change gets an error. */
export const signatureOf = ({ layout, partitions, settings, analysis }: Manifest): string =>
  digest([layout, partitions, settings, analysis]);

export function parseManifest(name: string, text: string): Manifest {
  let manifest: Manifest | undefined;
  try {
    manifest = JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (isRecord(manifest) && manifest.layout > LAYOUT) {
    throw new PolytrieError(
      'LAYOUT_TOO_NEW',
      `The index ${describe(name)} has layout ${manifest.layout}, and this polytrie reads up to ${LAYOUT}. Upgrade polytrie.`,
    );
  }
  if (
    manifest?.layout === LAYOUT &&
    manifest.partitions > 0 &&
    Array.isArray(manifest.settings?.fields)
  )
    return manifest;
  throw new PolytrieError(
    'INDEX_MISMATCH',
    `The manifest of the index ${describe(name)} is damaged. Restore it, or use another name.`,
  );
}

/** Throws unless a process with the `given` manifest can use the index that has the `stored` one. */
export function checkManifest(name: string, stored: Manifest, given: Manifest): void {
  const refuse = (code: PolytrieError['code'], reason: string): never => {
    throw new PolytrieError(
      code,
      `The index ${describe(name)} ${reason} RedisSearchIndex.reindex rebuilds it from its items, with the options that it gets.`,
    );
  };
  const [was, is] = [stored, given].map(({ settings }) => {
    const codes = localesOf(settings);
    return codes.length > 0 ? `the locale ${codes.map(describe).join(' and ')}` : 'no locale';
  });
  if (stored.unfinished === 'reindex')
    refuse('INDEX_MISMATCH', 'is being reindexed, or that was cut short.');
  if (was !== is) refuse('LOCALE_MISMATCH', `was made with ${was}, and open got ${is}.`);
  const option = differingOption(stored, given);
  if (option) refuse('INDEX_MISMATCH', `was made with another value for the option "${option}".`);
  if (stored.analysis !== given.analysis) {
    refuse(
      'INDEX_MISMATCH',
      'was made with another version of its locale or of polytrie, which reads text differently.',
    );
  }
}

export function differingOption(stored: Manifest, given: Manifest): string | undefined {
  if (stored.partitions !== given.partitions) return 'partitions';
  return (['id', 'fields', 'boost'] as const).find(
    (option) => JSON.stringify(stored.settings[option]) !== JSON.stringify(given.settings[option]),
  );
}
