import { highlight, SearchIndex } from 'polytrie';
import { dishes } from './dishes.js';

const index = new SearchIndex(dishes, { fields: ['name'] });

const [hit] = index.search('basil tomtao');
const { field, value, ranges } = hit.matches[0];
console.log(field, JSON.stringify(ranges));
console.log(highlight(value, ranges));
