import { seeded } from '../scripts/random.js';
import { drawPassages, loadDocuments } from './documents.js';
import { CHINESE_ENGINES, ENGINES, type Engine, polytrieWith } from './engines.js';
import { drawSearches, loadPlaces, type Place, type Search } from './places.js';
import { drawInCharacters, drawInPinyin, loadVillages } from './villages.js';

/** One row of a table. */
interface Setup {
  readonly engine: Engine;
  readonly load: () => Place[];
  readonly draw: (places: readonly Place[], count: number, seed: number) => Search[];
  /** The keystrokes come in any order, as they do from many users at once. */
  readonly isShuffled?: boolean;
}

const SIZE = 300_000;
const { polytrie, FlexSearch, MiniSearch } = ENGINES;

const places = (count: number) => ({ load: () => loadPlaces(count), draw: drawSearches });
const villages = { load: () => loadVillages(SIZE), draw: drawInCharacters };
const documents = { load: () => loadDocuments(10_000), draw: drawPassages };

function sampleOf(all: readonly Place[], oneIn: number): Place[] {
  const random = seeded(oneIn);
  return Array.from({ length: all.length / oneIn }, (_, at) => all[at * oneIn + random(oneIn)]);
}

const rowsOf = (
  engines: Record<string, Engine>,
  rest: Omit<Setup, 'engine'>,
): Record<string, Setup> =>
  Object.fromEntries(Object.entries(engines).map(([name, engine]) => [name, { ...rest, engine }]));

/** By table, then by row. */
export const WORKLOADS: Record<string, Record<string, Setup>> = {
  places: rowsOf(ENGINES, places(SIZE)),
  locales: {
    ...rowsOf(
      {
        polytrie,
        'polytrie, `en`': polytrieWith('en'),
        'polytrie, `nl`': polytrieWith('nl'),
        'polytrie, `zh`': polytrieWith('zh'),
      },
      places(SIZE),
    ),
    'polytrie, keys shuffled': { ...places(SIZE), engine: polytrie, isShuffled: true },
  },
  small: rowsOf({ polytrie, FlexSearch }, places(10_000)),
  large: {
    'polytrie, 300,000': { ...places(SIZE), engine: polytrie },
    'polytrie, 300,000 of the spliced': {
      ...places(SIZE),
      engine: polytrie,
      load: () => sampleOf(loadPlaces(10 * SIZE), 10),
    },
    'polytrie, 3,000,000': { ...places(10 * SIZE), engine: polytrie },
  },
  documents: rowsOf({ polytrie, FlexSearch, MiniSearch }, documents),
  villages: {
    ...rowsOf(CHINESE_ENGINES, villages),
    'polytrie, in pinyin': { ...villages, engine: CHINESE_ENGINES.polytrie, draw: drawInPinyin },
  },
};
