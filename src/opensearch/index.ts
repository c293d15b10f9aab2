export type { OpenSearchClient, OpenSearchOptions } from './connection.js';
export {
  type LoadOptions,
  OpenSearchIndex,
  type OpenSearchIndexOptions,
} from './opensearch-index.js';
