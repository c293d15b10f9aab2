// Which of the scan's matches become hits. Fuse.js gives all that are within the threshold, which at
// its default is much of any list.
import type { Errors } from '../errors-in.js';
import { bestOfEach, type Found } from '../found.js';
import type { IndexRecord } from '../types.js';
import { bestScoreWith, type ScanHit } from './judge.js';
import type { Pattern } from './pattern.js';
import type { Texts } from './texts.js';

/** The next closest records fill a list up to so many. */
export const FEW = 20;
/** They may need so many more edits than the closest, unless that has the query as it was typed. */
const SLACK = 2;
/** Beside a hit that has every word, at most this share of the query may be wrong. */
const MODEST_SHARE = 1 / 3;
/** Where something is as close already, the scan stops at so many records. */
const MAX_EXTRA = 1000;
/** From so many edits on the sieve rules out little, so one pass looks for all of the rest. */
const MANY_EDITS = 3;

export interface Request {
  readonly pattern: Pattern;
  /** What matching by words gave, best first, and how far the best of it is from the query. */
  readonly known: readonly Found[];
  readonly errors: Pick<Errors, 'edits' | 'lacked'> | undefined;
  readonly limit: number;
  readonly judge: (record: IndexRecord) => ScanHit | undefined;
}

/** The known hits and the records that need the fewest edits, best first. */
export function withClosest(texts: Texts, request: Request): Found[] {
  const { known, errors, limit } = request;
  const tiers = closestTiers(texts, request);
  if (tiers.length === 0) return [...known];
  // A record that nearly has the whole query leads those that lack a word, whatever their other words.
  const lacked = errors?.lacked ?? 0;
  const leading = tiers.flatMap(({ edits, hits }) =>
    lacked > 0 && 2 * edits <= lacked ? hits : [],
  );
  const floor = leading.reduce((worst, { score }) => Math.max(worst, score), 0);
  return bestOfEach([
    ...leading,
    ...known.map((hit) => (hit.score < floor ? { ...hit, score: floor } : hit)),
    ...tiers.flatMap(({ hits }) => hits),
  ]).slice(0, limit);
}

interface Tier {
  readonly edits: number;
  readonly hits: ScanHit[];
}

function closestTiers(texts: Texts, { pattern, known, errors, limit, judge }: Request): Tier[] {
  const modest = Math.floor(pattern.length * MODEST_SHARE);
  const knownEdits = errors ? Math.ceil(errors.edits) + errors.lacked : Infinity;
  const hasEveryWord = errors?.lacked === 0;
  const most = Math.min(
    pattern.maxEdits,
    hasEveryWord ? Math.min(knownEdits + 1, modest) : knownEdits,
  );
  const toBeat = hasEveryWord && known.length >= limit ? known[limit - 1].score : Infinity;

  const tiers: Tier[] = [];
  let count = 0;
  let ahead: IndexRecord[][] = [];
  for (let edits = 0; edits <= most && bestScoreWith(edits) < toBeat; edits++) {
    const closest: Tier | undefined = tiers[0];
    const last = !closest ? most : closest.edits > 0 ? closest.edits + SLACK : Math.min(1, modest);
    if (count >= FEW || edits > last) break;
    const enough = closest || edits >= knownEdits ? MAX_EXTRA : Infinity;
    if (ahead.length === 0)
      ahead = texts.within(
        pattern,
        edits,
        edits < MANY_EDITS ? edits : Math.min(last, most),
        enough,
      );
    const hits = (ahead.shift() ?? [])
      .slice(0, enough)
      .flatMap((record) => judge(record) ?? [])
      .sort((a, b) => a.score - b.score || a.tieBreak - b.tieBreak)
      .slice(0, closest ? FEW - count : Infinity);
    count += hits.length;
    if (hits.length > 0) tiers.push({ edits, hits });
  }
  return tiers;
}
