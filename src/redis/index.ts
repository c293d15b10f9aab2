export type { RedisClient, RedisOptions } from './connection.js';
export { RedisSearchIndex, type RedisSearchIndexOptions } from './search/redis-search-index.js';
export { type PageOptions, RedisTrie, type WeightedKey } from './trie/redis-trie.js';
