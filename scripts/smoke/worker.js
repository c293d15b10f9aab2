import { readFileSync } from 'node:fs';
import { LOADERS } from './loaders.js';

// The choice comes from a file, because a Web Worker has no `workerData`.
const load = LOADERS[readFileSync('worker-loader.txt', 'utf8')];
const { serveIndex } = await load('polytrie/worker');
const { en } = await load('polytrie/locales/en');
serveIndex(['Running shoes'], { locale: en });
