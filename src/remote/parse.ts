// Parses a query for a finder that has to wait for a server.
import { type Finds, type Query, runAwaiting, type Steps } from '../search/finder.js';
import { type QueryWord, wordWith } from '../search/query/query.js';

/** How many splits are checked at once, after the first one has failed. */
const CUTS_AT_ONCE = 6;

/** The values that identify a word in a split. The build renames the properties, so no name is used. */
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
 * The parser asks whether any item contains a split of a run, and cannot wait for the answer. It
 * therefore runs with "no" for each unknown split, and again once the first of those are known.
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
      // Copy the words, because the parser changes them later.
      if (!answers.has(key))
        asked.set(
          key,
          words.map((word) => wordWith(word)),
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
