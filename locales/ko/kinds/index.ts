import type { Kind } from '../../../src/search/match/kind.js';
import { wrongLayout } from '../../shared/layouts/index.js';
import { layout } from './layout.js';
import { romanization } from './romanization.js';
import { typing } from './typing.js';

export const kinds: readonly Kind[] = [typing, romanization, wrongLayout(layout)];
