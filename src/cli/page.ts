// Asks a catalogue for the page that --where, --sort and --facet describe.
import { PolytrieError } from '../errors.js';
import type { RangeCount, ValueCount } from '../search/page/types.js';
import { sortableOf } from '../search/page/values.js';
import { pathReader, presentValues } from '../search/path.js';
import type { Hit } from '../search/types.js';
import { compileWhere } from '../search/where.js';
import { describe, isString } from '../validate.js';
import type { Catalogue } from './catalogue.js';
import { chooseColumn } from './columns.js';
import { toConditions } from './conditions.js';
import { isFormatted, type PageFlags } from './page-flags.js';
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

/** The flags, with the columns named as the items name them. */
type Request = Required<Omit<PageFlags, 'facetLimit'>>;

const HINTED_VALUES = 5;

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
    facets: facet.map((one) => ({ ...one, limit: facetLimit + 1 })),
  });
  if (total === 0) hintAtValues(request, sample);
  const counts = facet.map(({ field, ranges }) => {
    if (ranges || facets[field].length <= facetLimit) return [field, facets[field]] as const;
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
  const columns = await columnsWith(names, catalogue, sample);
  const named = <T extends { field: string }>(flag: string, given: readonly T[]): T[] =>
    given.map((one) => ({ ...one, field: chooseColumn(flag, one.field, columns) }));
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

function valuesIn(items: readonly unknown[], column: string): unknown[] {
  return presentValues(items.map(pathReader(column)));
}

/** A price such as 12,50 is text to the index, and would be passed over or misplaced without a word. */
function warnOfText({ where, sort, facet }: Request, sample: readonly unknown[]): void {
  const bounded = [
    ...where.flatMap((one) => ('bound' in one ? { field: one.field, bound: one.bound } : [])),
    ...facet.flatMap(({ field, ranges }) => (ranges ? { field, bound: ranges[0] } : [])),
  ];
  for (const column of new Set([...bounded, ...sort].map(({ field }) => field))) {
    const texts = valuesIn(sample, column).map(sortableOf).filter(isString);
    const wantsNumbers = bounded.some(({ field, bound }) => field === column && !isString(bound));
    const text = texts.find(isFormatted) ?? (wantsNumbers ? texts[0] : undefined);
    if (text === undefined) continue;
    notify(
      `${describe(text)} in ${describe(column)} is ${wantsNumbers ? 'in no range of numbers' : 'ordered as text'}. ` +
        'Numbers are read in the form 1299.5, and dates in the form 2024-03-01.',
    );
  }
}

/** Unlike a query, a value must be spelt right, so an empty page shows how the column spells some. */
function hintAtValues({ where }: Request, sample: readonly unknown[]): void {
  for (const clause of where) {
    if (clause.operator !== 'is') continue;
    const { field, texts } = clause;
    if (sample.some(compileWhere(toConditions([clause]).where ?? {}))) continue;
    const values = [...new Set(valuesIn(sample, field).map(String))];
    const typed = texts.join().toLowerCase();
    const alike = values.filter((value) => value && typed.includes(value.toLowerCase()));
    const shown = [...new Set([...alike, ...values])].slice(0, HINTED_VALUES);
    if (shown.length > 0)
      notify(
        `--where takes whole values, and ${describe(field)} has such as ${shown.map(describe).join(', ')}.`,
      );
  }
}
