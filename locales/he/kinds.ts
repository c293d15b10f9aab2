import layout from 'convert-layout/he.js';
import type { Kind } from '../../src/search/match/kind.js';
import { wrongLayout } from '../shared/layouts/index.js';

export const kinds: readonly Kind[] = [wrongLayout({ ...layout, script: /\p{sc=Hebrew}/u })];
