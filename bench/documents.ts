import { lexicon } from 'polytrie/lexicons/en';
import { seeded } from '../scripts/random.js';
import { countWhile } from '../src/arrays.js';
import type { Place, Search } from './places.js';

const DOCUMENT_LENGTH = 5000;
const RESOLUTION = 2 ** 30;

/** A title as the name and a body as the region, of English words that are drawn by frequency. */
export function loadDocuments(count: number): Place[] {
  const words = [...lexicon.words] as [word: string, frequency: number][];
  let total = 0;
  const sums = words.map(([, frequency]) => {
    total += frequency;
    return total;
  });
  const random = seeded(count);
  const write = (length: number): string => {
    const chosen: string[] = [];
    for (let written = 0; written < length; written += chosen[chosen.length - 1].length + 1) {
      const point = (random(RESOLUTION) / RESOLUTION) * total;
      chosen.push(words[countWhile(sums.length, (at) => sums[at] < point)][0]);
    }
    return chosen.join(' ');
  };
  return Array.from({ length: count }, () => ({ name: write(30), region: write(DOCUMENT_LENGTH) }));
}

/** One, two and three neighbouring words of a body in turn. */
export function drawPassages(documents: readonly Place[], count: number, seed: number): Search[] {
  const random = seeded(seed);
  return Array.from({ length: count }, (_, turn) => {
    const { name, region } = documents[random(documents.length)];
    const words = region.split(' ');
    const start = random(words.length - 3);
    return { text: words.slice(start, start + 1 + (turn % 3)).join(' '), wanted: name };
  });
}
