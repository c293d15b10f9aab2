export { type HashRanges, HashRangeTrie } from './hash-range-trie.js';
export {
  type AckReplica,
  type CallOptions,
  type Replica,
  Replicator,
  type ReplicatorOptions,
} from './replicator.js';
export { type RouteMatch, Router } from './router.js';
