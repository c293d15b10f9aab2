import { drawPassages, loadDocuments } from './documents.js';
import { ENGINES, type EngineName } from './engines.js';
import { drawSearches, loadPlaces, type Place, type Search } from './places.js';
import { shuffled } from './shuffled.js';
import { drawInCharacters, drawInPinyin, loadVillages } from './villages.js';

/** One row of a table. */
export interface Setup {
  readonly engine: EngineName;
  readonly load: () => Place[];
  readonly draw: (places: readonly Place[], count: number, seed: number) => Search[];
  /** The keystrokes come in any order, as they do from many users at once. */
  readonly hasShuffledKeys?: boolean;
}

const SIZE = 300_000;
const SHUFFLE_SEED = 0;

/** The sources are sorted by country or province, which would keep like items side by side. */
function sampleOf(load: () => Place[], count = Infinity): () => Place[] {
  let sample: Place[] | undefined;
  return () => {
    sample ??= shuffled(load(), SHUFFLE_SEED).slice(0, count);
    return sample;
  };
}

const placesOf = (count: number, among: number) => ({
  load: sampleOf(() => loadPlaces(among), count),
  draw: drawSearches,
});
const places = placesOf(SIZE, SIZE);
const villages = { load: sampleOf(() => loadVillages(SIZE)), draw: drawInCharacters };
const documents = { load: sampleOf(() => loadDocuments(10_000)), draw: drawPassages };

const rowsOf = (
  engines: readonly EngineName[],
  rest: Omit<Setup, 'engine'>,
): Record<string, Setup> =>
  Object.fromEntries(engines.map((engine) => [engine, { ...rest, engine }]));

/** By table, then by row. */
export const WORKLOADS: Record<string, Record<string, Setup>> = {
  places: rowsOf(Object.keys(ENGINES) as EngineName[], places),
  locales: {
    ...rowsOf(['polytrie', 'polytrie, `en`', 'polytrie, `nl`', 'polytrie, `zh`'], places),
    'polytrie, keys shuffled': { ...places, engine: 'polytrie', hasShuffledKeys: true },
  },
  small: rowsOf(['polytrie', 'FlexSearch'], placesOf(10_000, SIZE)),
  large: {
    'polytrie, 300,000': { ...places, engine: 'polytrie' },
    'polytrie, 300,000 of the spliced': { ...placesOf(SIZE, 10 * SIZE), engine: 'polytrie' },
    'polytrie, 3,000,000': { ...placesOf(10 * SIZE, 10 * SIZE), engine: 'polytrie' },
  },
  documents: rowsOf(['polytrie', 'FlexSearch', 'MiniSearch'], documents),
  villages: {
    polytrie: { ...villages, engine: 'polytrie, Chinese names' },
    FlexSearch: { ...villages, engine: 'FlexSearch, CJK' },
    'polytrie, in pinyin': { ...villages, engine: 'polytrie, Chinese names', draw: drawInPinyin },
  },
};
