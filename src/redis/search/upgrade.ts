import { isShipped, isUserUnchanged } from '../../remote/locale-prints.js';
import type { FieldSchema } from '../../search/field.js';
import { firstAnalysisOf, firstVersionOf } from './first-release.js';
import { differingOption, type Manifest, sampleDigestOf } from './manifest.js';
import { REVISION } from './revision.js';

/** Whether the index is behind this process, and only by what polytrie and its locales have changed. */
export function isUpgrade(
  stored: Manifest,
  given: Manifest,
  fields: readonly FieldSchema[],
): boolean {
  if (differingOption(stored, given)) return false;
  if ((stored.revision ?? 0) >= REVISION) {
    return stored.unfinished === 'migration' && stored.analysis === given.analysis;
  }
  const { prints = [] } = given;
  if (stored.prints) return isUserUnchanged(stored.prints, prints);

  // The first release has one digest for its own code and the user's together.
  if (stored.analysis === sampleDigestOf(fields)) return true;
  if (!prints.flat().every(([, ...steps]) => steps.every(isShipped))) return false;
  const hasOwnVersion = prints.map((own) => own.some(([version]) => !isShipped(version)));
  const versions = fields.map(({ locale }, at) =>
    hasOwnVersion[at] ? locale.version : firstVersionOf(locale.code),
  );
  const expected = firstAnalysisOf(stored.settings.fields, versions);
  return expected === undefined ? !hasOwnVersion.includes(true) : expected === stored.analysis;
}
