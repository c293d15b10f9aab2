import { join } from 'node:path';
import { zhLight } from '../../locales/zh-light/index.js';
import { scoreSegmenter } from './chinese.js';
import { ENGINES, type Engine } from './engines.js';
import { scoreJudged } from './judged.js';
import { scoreNonsense } from './nonsense.js';
import { scoreSet } from './relevance.js';

const QUESTIONS = 'docs-xquad-zh';

const engine: Engine = (items, fields) => ENGINES.polytrie(items, fields, zhLight);

const labelled = (label: string, scores: Record<string, number>): Record<string, number> =>
  Object.fromEntries(Object.entries(scores).map(([row, score]) => [`${label}, ${row}`, score]));

/** What is measured of `zh` as a locale, with `zhLight` in its place. */
export async function scoreChineseLight(data: string): Promise<Record<string, number>> {
  const places = join(data, 'relevance/zh-places');
  const judged = await scoreJudged(join(data, 'judged'), [QUESTIONS], engine);
  return {
    ...labelled('zh-places', await scoreSet(places, engine)),
    ...labelled('nonsense', await scoreNonsense(places, engine)),
    [QUESTIONS]: judged[QUESTIONS],
    ...labelled('words', scoreSegmenter(data, zhLight.segment)),
  };
}
