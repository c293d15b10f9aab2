export { OpenSearchIndex } from './opensearch-index.js';
