import { randomBytes } from 'node:crypto';
import { PolytrieError } from '../errors.js';
import { digest, isUserUnchanged, type Prints } from '../remote/locale-prints.js';
import { differingLocales, differingSetting } from '../remote/options.js';
import type { Settings } from '../search/snapshot/settings.js';
import { describe, isString } from '../validate.js';
import { REVISION } from './revision.js';

export const LAYOUT = 1;

/** What an index records of itself, in its mappings. It never changes: another index takes over. */
export interface Manifest {
  readonly layout: number;
  /** That of the code which made its documents. */
  readonly revision: number;
  readonly settings: Settings;
  readonly filterable: readonly string[];
  readonly shards: number;
  readonly prints: Prints;
  /** A digest of its mappings and their settings. */
  readonly definition: string;
  /** It is in the names of its aliases, so that no request reaches an index that it was not meant for. */
  readonly token: string;
  /** The token of the index that it was made to replace. */
  readonly replaces?: string | undefined;
  /** Indexes of one epoch have one row of tickets. `clear` begins another. */
  readonly epoch: string;
}

export const newToken = (): string => randomBytes(6).toString('hex');

/** Two manifests with one signature call for the same index. */
export const signatureOf = (manifest: Manifest): string =>
  digest({ ...manifest, token: undefined, replaces: undefined, epoch: undefined });

export function parseManifest(name: string, text: string): Manifest {
  let manifest: Manifest | undefined;
  try {
    manifest = JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (manifest && manifest.layout > LAYOUT) {
    throw new PolytrieError(
      'LAYOUT_TOO_NEW',
      `The index ${describe(name)} has layout ${manifest.layout}, and this polytrie reads up to ${LAYOUT}. Upgrade polytrie.`,
    );
  }
  if (
    manifest?.layout === LAYOUT &&
    isString(manifest.token) &&
    [manifest.settings?.fields, manifest.filterable, manifest.prints].every(Array.isArray)
  )
    return manifest;
  throw new PolytrieError(
    'INDEX_MISMATCH',
    `The manifest of the index ${describe(name)} is damaged. Restore it, or use another name.`,
  );
}

function differingOption(stored: Manifest, given: Manifest): string | undefined {
  if (stored.shards !== given.shards) return 'shards';
  if (digest(stored.filterable) !== digest(given.filterable)) return 'filterable';
  return differingSetting(stored.settings, given.settings);
}

/** Whether the two differ by no more than what polytrie and its locales have changed. */
export const isOtherRelease = (stored: Manifest, given: Manifest): boolean =>
  stored.revision !== given.revision &&
  !differingOption(stored, given) &&
  isUserUnchanged(stored.prints, given.prints);

/** Why a process with the `given` manifest cannot use the index that has the `stored` one. */
export function mismatchOf(
  name: string,
  stored: Manifest,
  given: Manifest,
): PolytrieError | undefined {
  const refusal = (code: PolytrieError['code'], reason: string): PolytrieError =>
    new PolytrieError(
      code,
      `The index ${describe(name)} ${reason} OpenSearchIndex.reindex rebuilds it from its items, with the options that it gets.`,
    );
  if (stored.revision > REVISION) {
    const reason = 'was made by a later polytrie. Upgrade polytrie. To go back instead,';
    return refusal('LAYOUT_TOO_NEW', reason);
  }
  const locales = differingLocales(stored.settings, given.settings);
  if (locales) return refusal('LOCALE_MISMATCH', locales);
  const option = differingOption(stored, given);
  if (option)
    return refusal('INDEX_MISMATCH', `was made with another value for the option "${option}".`);
  if (stored.revision === REVISION && digest(stored.prints) === digest(given.prints))
    return undefined;
  return refusal(
    'INDEX_MISMATCH',
    'was made with another version of its locale or of polytrie, which reads text differently.',
  );
}
