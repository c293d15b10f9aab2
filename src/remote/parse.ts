import {
  type Finds,
  type Query,
  type QueryWord,
  runAwaiting,
  type Steps,
} from '../../search/finder.js';

/** How many cuts are tried at once, after the first has failed. */
const CUTS_AT_ONCE = 6;

/** What sets one word of a cut apart from another. Without its names, which the build shortens. */
const valuesOf = ({
  text,
  kind,
  literal,
  leadsRun,
  isInPath,
  optional,
  last,
}: QueryWord): unknown[] => [text, kind, literal, leadsRun, isInPath, optional, last];

/**
 * Parsing asks whether an item has this or that cut of a run, and cannot wait for Redis. So it is run
 * with "no" for all that is unknown, and again once the first of those are known, until none is left.
 */
export async function parseWithAnswers(
  parse: (finds: Finds) => Query,
  finds: (words: readonly QueryWord[]) => Steps<boolean>,
): Promise<Query> {
  const answers = new Map<string, boolean>();
  for (;;) {
    const asked = new Map<string, readonly QueryWord[]>();
    const query = parse((words) => {
      const key = JSON.stringify(words.map(valuesOf));
      // Copies, since parsing goes on to change its words.
      if (!answers.has(key))
        asked.set(
          key,
          words.map((word) => ({ ...word })),
        );
      return answers.get(key) ?? false;
    });
    if (asked.size === 0) return query;
    const next = [...asked].slice(0, answers.size === 0 ? 1 : CUTS_AT_ONCE);
    await Promise.all(
      next.map(async ([key, words]) => answers.set(key, await runAwaiting(finds(words)))),
    );
  }
}
