import { mkdir } from 'node:fs/promises';
import { SearchIndex } from 'polytrie';
import { en } from 'polytrie/locales/en';
import { saveIndex } from 'polytrie/node';
import { sections } from './sections.js';

const index = new SearchIndex(sections, { fields: ['heading', 'text'], locale: en });
await mkdir('public', { recursive: true });
await saveIndex(index, 'public/search.ptx', { compact: true });
