import { mkdir } from 'node:fs/promises';
import { SearchIndex } from 'polytrie';
import { en } from 'polytrie/locales/en';
import { saveIndex } from 'polytrie/node';
import { dishes } from './dishes.js';

const index = new SearchIndex(dishes, { fields: ['name'], locale: en });
await mkdir('public', { recursive: true });
await saveIndex(index, 'public/dishes.ptx');
console.log(`Saved ${index.size} dishes.`);
