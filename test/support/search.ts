import { SearchIndex } from '../../src/index.js';

/** The items that a query finds in a fresh index, best first. */
export function find(items, query, indexOptions = {}, searchOptions = {}) {
  const index = new SearchIndex(items, indexOptions);
  return index.search(query, searchOptions).map(({ item }) => item);
}

/** The text that a hit's ranges cover. */
export function marked(hit) {
  return hit.matches.flatMap(({ value, ranges }) => ranges.map((range) => value.slice(...range)));
}

/** What `expect(...).toThrow` should see. */
export const failure = (code, words) => ({
  asymmetricMatch: (error) =>
    error.name === 'PolytrieError' && error.code === code && error.message.includes(words),
  toString: () => `${code} with "${words}"`,
});
