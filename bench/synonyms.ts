// Usage: npm run bench -- synonyms
// What 10,000 groups of synonyms add to a keystroke over the places.
import { SearchIndex } from 'polytrie';
import { lexicon } from 'polytrie/lexicons/en';
import { en } from 'polytrie/locales/en';
import { seeded } from '../scripts/random.js';
import { median } from './median.js';
import { drawSearches, keystrokesOf, loadPlaces } from './places.js';

const GROUPS = 10_000;
const ROUNDS = 3;

const words = [...lexicon.words].map(([word]) => word);
const random = seeded(1);
const word = (): string => words[random(words.length)];
const synonyms = Array.from({ length: GROUPS }, () => [word(), word(), `${word()} ${word()}`]);

const places = loadPlaces(300_000);
const keystrokes = keystrokesOf(drawSearches(places, 400, 2));
const rows = [undefined, synonyms].map((own) => ({
  index: new SearchIndex(places, { fields: ['name', 'region'], locale: en, synonyms: own }),
  ms: [] as number[],
}));
// The two take turns, so that each meets the same noise. The first round warms them up.
for (let round = 0; round <= ROUNDS; round++) {
  for (const { index, ms } of rows) {
    const start = performance.now();
    for (const query of keystrokes) index.search(query);
    if (round > 0) ms.push((performance.now() - start) / keystrokes.length);
  }
}
const [without, withThem] = rows.map(({ ms }) => median(ms));
console.log(
  `${without.toFixed(3)} ms without, ${withThem.toFixed(3)} ms with: ${(withThem / without).toFixed(2)} times.`,
);
