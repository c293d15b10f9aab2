import { SearchIndex } from 'polytrie';
import { dishes } from './dishes.js';

const index = new SearchIndex(dishes, { fields: ['name'] });

for (const query of ['pud', 'tomtao soup', 'rice fried']) {
  const hits = index.search(query);
  console.log(`${query}: ${hits.map((hit) => hit.item.name).join(', ')}`);
}
