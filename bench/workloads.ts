import { type Builder, CHINESE_ENGINES, ENGINES } from './engines.js';
import { drawSearches, loadPlaces, type Place, type Search } from './places.js';
import { drawInCharacters, drawInPinyin, loadVillages } from './villages.js';

export interface Workload {
  readonly load: (count: number) => Place[];
  readonly draw: (places: readonly Place[], count: number, seed: number) => Search[];
  readonly engines: Record<string, () => Promise<Builder>>;
}

export const WORKLOADS: Record<string, Workload> = {
  places: { load: loadPlaces, draw: drawSearches, engines: ENGINES },
  villages: { load: loadVillages, draw: drawInCharacters, engines: CHINESE_ENGINES },
  pinyin: {
    load: loadVillages,
    draw: drawInPinyin,
    engines: { polytrie: CHINESE_ENGINES.polytrie },
  },
};
