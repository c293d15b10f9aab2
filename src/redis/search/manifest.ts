import { PolytrieError } from '../../errors.js';
import { digest, type Print } from '../../remote/locale-prints.js';
import { differingLocales, differingSetting } from '../../remote/options.js';
import type { FieldSchema } from '../../search/field.js';
import type { Settings } from '../../search/snapshot/settings.js';
import { describe, isRecord } from '../../validate.js';
import { postingsOf, withoutCounts } from './postings.js';
import { REVISION } from './revision.js';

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
  /** That of the code which made them. The first release recorded neither this nor `prints`. */
  readonly revision?: number | undefined;
  /** By field: what each of its locales did. */
  readonly prints?: readonly (readonly Print[])[] | undefined;
  /** Set while its partitions are being made or removed, or their postings made again. */
  readonly unfinished?: 'creation' | 'reindex' | 'migration' | 'drop' | undefined;
}

/**
 * Text of many kinds. Unspaced text is kept plain, so that all versions of Node cut it alike. It may
 * not change, since its digest is all that an index of the first release tells of its locales.
 */
const SAMPLE = [
  "The running Children's café-bars, getUserName and Node.js 3.5 ½ İß",
  'huizen lichamen gelopen Häuser chevaux городах σπίτια الكتب किताबें 한국어',
  '中国 銀行',
];

/** It notices most changes to a user's locale that leave its version as it was. */
export function sampleDigestOf(fields: readonly FieldSchema[]): string {
  const sample = fields.map(({ locale }) => [...SAMPLE, [...locale.stopwords].join(' ')]);
  const postings = postingsOf(fields, [sample], [1]).map(withoutCounts);
  return digest([fields.map(({ locale }) => locale.version), postings]);
}

/** No sample has every kind of text, so a change to polytrie's own code counts whatever it does. */
export const analysisOf = (fields: readonly FieldSchema[]): string =>
  digest([REVISION, sampleDigestOf(fields)]);

export const isSame = (one: Manifest | undefined, other: Manifest | undefined): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/**
 * Every request carries it, so that a process which missed a change gets an error. The ranking and
 * the synonyms change no posting, and are left out.
 */
export const signatureOf = ({ layout, partitions, settings, analysis }: Manifest): string =>
  digest([layout, partitions, { ...settings, ranking: undefined, synonyms: undefined }, analysis]);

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

/**
 * Throws unless a process with the `given` manifest can use the index that has the `stored` one,
 * at once or, if it `migrates`, after that.
 */
export function checkManifest(
  name: string,
  stored: Manifest,
  given: Manifest,
  migrates = false,
): void {
  const refuse = (code: PolytrieError['code'], reason: string): never => {
    throw new PolytrieError(
      code,
      `The index ${describe(name)} ${reason} RedisSearchIndex.reindex rebuilds it from its items, with the options that it gets.`,
    );
  };
  if ((stored.revision ?? 0) > REVISION)
    refuse('LAYOUT_TOO_NEW', 'was made by a later polytrie. Upgrade polytrie. To go back instead,');
  if (stored.unfinished === 'reindex' || (stored.unfinished === 'migration' && !migrates))
    refuse('INDEX_MISMATCH', 'is being reindexed, or that was cut short.');
  const locales = differingLocales(stored.settings, given.settings);
  if (locales) refuse('LOCALE_MISMATCH', locales);
  const option = differingOption(stored, given);
  if (option) refuse('INDEX_MISMATCH', `was made with another value for the option "${option}".`);
  if (stored.analysis !== given.analysis && !migrates) {
    refuse(
      'INDEX_MISMATCH',
      'was made with another version of its locale or of polytrie, which reads text differently.',
    );
  }
}

export function differingOption(stored: Manifest, given: Manifest): string | undefined {
  if (stored.partitions !== given.partitions) return 'partitions';
  return differingSetting(stored.settings, given.settings);
}
