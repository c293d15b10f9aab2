export type { ReadOptions } from './list.js';
export { readItems } from './read-list.js';
export { openIndex, saveIndex } from './snapshots.js';
export type { Source } from './source.js';
