// Asks a catalogue for the page that --where, --sort and --facet describe.
import { PolytrieError } from '../errors.js';
import type { FacetSettings, RangeCount, ValueCount } from '../search/page/types.js';
import type { Hit } from '../search/types.js';
import { describe, isString } from '../validate.js';
import type { Catalogue } from './catalogue.js';
import { chooseColumn, chooseFilterable } from './columns.js';
import { toConditions } from './conditions.js';
import type { PageFlags, Request } from './page-flags.js';
import { warnOfSpellings, warnOfText } from './page-notices.js';
import { columnsWith, sampleOf } from './sample.js';
import { notify } from './terminal.js';

export interface Page {
  readonly hits: Hit<unknown>[];
  readonly total: number;
  /** By column, in the order of the flags. */
  readonly facets: ReadonlyMap<string, readonly (ValueCount | RangeCount)[]>;
  /** The columns that the hits were filtered or sorted by. */
  readonly columns: readonly string[];
}

/** The least text that is not blank. */
const AFTER_BLANK = '\0';

/** A blank cell is missing, though its text comes before any other, so it gets a range to be left out. */
const withBlankRange = (facet: FacetSettings): FacetSettings =>
  facet.ranges?.some(isString) ? { ...facet, ranges: [AFTER_BLANK, ...facet.ranges] } : facet;

const withoutBlankRange = (counts: readonly RangeCount[]): RangeCount[] =>
  counts
    .filter(({ to }) => to !== AFTER_BLANK)
    .map(({ from, ...rest }) =>
      from === undefined || from === AFTER_BLANK ? rest : { from, ...rest },
    );

export async function findPage(
  catalogue: Catalogue,
  query: string,
  flags: PageFlags & { limit: number },
): Promise<Page> {
  const { index, fields } = catalogue;
  const { limit, facetLimit } = flags;
  const sample = await sampleOf(catalogue, query);
  const request = await toRequest(catalogue, sample, flags);
  const { where, sort, facet } = request;
  warnOfText(request, sample);
  const { hits, total, facets } = await index.find(query, {
    ...toConditions(where),
    fields,
    limit,
    sort,
    // One more tells whether any are left out.
    facets: facet.map((one) => ({ ...withBlankRange(one), limit: facetLimit + 1 })),
  });
  warnOfSpellings(where, sample, total);
  const counts = facet.map(({ field, ranges }) => {
    if (ranges) return [field, withoutBlankRange(facets[field] as RangeCount[])] as const;
    if (facets[field].length <= facetLimit) return [field, facets[field]] as const;
    notify(`${describe(field)} has more values than ${facetLimit}. Raise --facet-limit for them.`);
    return [field, facets[field].slice(0, facetLimit)] as const;
  });
  const columns = [...where, ...sort].map(({ field }) => field);
  return { hits, total, facets: new Map(counts), columns };
}

async function toRequest(
  catalogue: Catalogue,
  sample: readonly unknown[],
  { where = [], sort = [], facet = [] }: PageFlags,
): Promise<Request> {
  const names = [...where, ...sort, ...facet].map(({ field }) => field);
  const { filterable } = catalogue;
  const columns = filterable ?? (await columnsWith(names, catalogue, sample));
  const choose = filterable ? chooseFilterable : chooseColumn;
  const named = <T extends { field: string }>(flag: string, given: readonly T[]): T[] =>
    given.map((one) => ({ ...one, field: choose(flag, one.field, columns) }));
  const facets = named('--facet', facet);
  const twice = facets.find((one) => one !== facets.find(({ field }) => field === one.field));
  if (twice) {
    throw new PolytrieError(
      'INVALID_OPTION',
      `--facet names ${describe(twice.field)} twice. Give each column once.`,
    );
  }
  return { where: named('--where', where), sort: named('--sort', sort), facet: facets };
}
