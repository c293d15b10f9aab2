import type { Job } from './measure.js';
import { keystrokesOf } from './places.js';
import { shuffled } from './shuffled.js';
import type { Setup } from './workloads.js';

/** About all that a page's visitor types. */
export const FIRST_KEYSTROKES = 60;
const WARM_UP = { searches: 60, seed: 1, budgetMs: 3_000 };
const WARM = { searches: 600, seed: 2, atLeast: 30 };
/** Every engine answers this many finished searches, however long it takes. */
const JUDGED = 120;
const SLOW_BUDGET_MS = 20_000;

/** The engines that the headline ratios compare type every keystroke, in every round. */
export const isHeadline = ({ engine }: Setup): boolean =>
  /^polytrie|^FlexSearch(, CJK)?$/.test(engine);

/** Only the first keystrokes differ between rounds. The ranks would not, so one round judges. */
export function planJob(setup: Setup, round: number): Job {
  const { engine, load, draw, hasShuffledKeys } = setup;
  const items = load();
  const keystrokes = (searches: number, seed: number): string[] => {
    const typed = keystrokesOf(draw(items, searches, seed));
    return hasShuffledKeys ? shuffled(typed, seed) : typed;
  };
  const budgetMs = isHeadline(setup) ? undefined : SLOW_BUDGET_MS;
  const first = keystrokes(FIRST_KEYSTROKES, WARM.seed + 1 + round).slice(0, FIRST_KEYSTROKES);
  return {
    engine,
    items,
    first: { keystrokes: first, budgetMs },
    warmUp: { keystrokes: keystrokes(WARM_UP.searches, WARM_UP.seed), budgetMs: WARM_UP.budgetMs },
    warm: { keystrokes: keystrokes(WARM.searches, WARM.seed), budgetMs, atLeast: WARM.atLeast },
    judged: round === 0 ? draw(items, JUDGED, WARM.seed) : [],
  };
}
