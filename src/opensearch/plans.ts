// Which candidates a call asks for: at first, and again if those are not enough.
import { readCall } from '../search/call.js';
import { rankerOf } from '../search/choose-ranking.js';
import { type Grade, Relevance, runNow, type Search } from '../search/finder.js';
import { MAX_SHORT_QUERY } from '../search/last-resorts.js';
import { type Match, POOR } from '../search/match/grade.js';
import { IGNORED, ONE_TERM, OWN_FORMS, UNKNOWN_WORDS, USUAL } from '../search/query/need.js';
import { wordWith } from '../search/query/query.js';
import type { SearchOptions } from '../search/types.js';
import type { Clause } from './clauses.js';
import type { Dsl } from './dsl.js';
import { phrasesOf, takesStrictly } from './matching.js';
import { Pool } from './pool.js';
import { byRelevance, byRules } from './scoring.js';
import type { Source } from './source.js';
import { Statistics } from './statistics.js';

/** A query for candidates. The less its scores tell of their order, the greater is its `breadth`. */
export interface Wish {
  readonly clause: Clause;
  readonly breadth: number;
}

export interface Plan {
  readonly wishes: readonly Wish[];
  /** The clauses of the query's phrases. */
  readonly filters: readonly Dsl[];
  /** It knows which figures the first request must bring. */
  readonly statistics: Statistics;
}

const BY_RULES = 2 / 3;
const BY_RELEVANCE = 1.5;
const LOOSELY = 2;
const ONE_WORD = 0.5;

/** The quality of one typo in a whole word. */
const ONE_TYPO = 40;

export function firstPlan<T>(source: Source<T>, text: string, options: SearchOptions<T>): Plan {
  // A run without rows shows whether the query may be ranked by relevance, and with which words.
  const statistics = new Statistics(source.schema.fields);
  const trial = new Pool(source, statistics);
  runNow(rankerOf(trial, text, options));
  const { query, scope, parse } = readCall(trial, text, options, 'rules');
  const { fields } = scope;
  const { required, excluded } = phrasesOf(query, fields);
  const filters = [...required, ...excluded.map((one) => ({ bool: { must_not: one } }))];
  const wishes: Wish[] = [];
  if (query.words.length === 0) return { wishes, filters, statistics };

  const { isWeighed, countedWords } = statistics;
  const { match = 'any' } = options;
  const isAnyEnough = isWeighed && match === 'any';
  // Then the rules only rank if some item has every word.
  const need = isAnyEnough ? trial.searches.find((one) => one.ranking.mode === 'all')?.need : USUAL;
  if (need !== undefined) {
    const { words } = parse(() => true);
    const clause = byRules({ words, fields, need, isQuick: () => true }, isAnyEnough);
    wishes.push({ clause, breadth: BY_RULES });
  }
  if (isWeighed) {
    const words = countedWords.map((word) =>
      wordWith(word, { isKnown: true, need: word.need === IGNORED ? IGNORED : ONE_TERM }),
    );
    const wants = ({ kind }: Grade): boolean => kind !== 'infix' || words.length <= MAX_SHORT_QUERY;
    const clause = byRelevance({ words, fields, need: ONE_TERM, wants }, [], !isAnyEnough);
    wishes.push({ clause, breadth: BY_RELEVANCE });
  }
  return { wishes, filters, statistics };
}

const isGood = (match: Match | undefined): boolean =>
  !!match && takesStrictly(match.word, match.grade);

const isLikely = (match: Match | undefined): boolean =>
  !!match && match.grade.quality >= ONE_TYPO && match.grade.weakUpTo < POOR;

/** What to ask for after a search that ended so. Nothing, if its best hit has every word well, unless `isForced`. */
export function secondWishes<T>(search: Search<T>, isForced: boolean): Wish[] {
  const { query, scope, ranking, need, hits } = search;
  const { words } = query;
  const { fields } = scope;
  if (ranking instanceof Relevance) {
    const rarities = ranking.words.map(({ rarity }) => rarity);
    if (!isForced && words.every((word, at) => word.isKnown || rarities[at] === 0)) return [];
    const clause = byRelevance({ words, fields, need: UNKNOWN_WORDS }, rarities, false);
    return [{ clause, breadth: words.length > 1 ? BY_RELEVANCE : LOOSELY }];
  }
  const matches = hits.at(0)?.matches ?? [];
  const needed = words.filter(({ optional }) => !optional);
  // Other words bear a typo out, while a lone word may be as near to many.
  const isSettled = (word: number): boolean =>
    words[word].optional || isGood(matches[word]) || (needed.length > 1 && isLikely(matches[word]));
  const isMet = words.every((_, word) => isSettled(word));
  // A lone word that is only there in another form may as well be a misspelling.
  const isDoubtful = words.length === 1 && matches[0]?.grade.kind === 'form' && !ranking.top.last;
  if (isMet && !isDoubtful && !isForced) return [];
  const isQuick = (word: number): boolean => !isForced && !isDoubtful && isSettled(word);
  const wishes = [{ clause: byRules({ words, fields, need, isQuick }), breadth: LOOSELY }];
  const isPartial = words.some(({ optional }, at) => !optional && !matches[at]);
  // If no item has all the words, those with the rarest lead, and a score does not tell which that is.
  if (isPartial && needed.length > 1 && needed.length <= MAX_SHORT_QUERY) {
    for (const word of needed)
      wishes.push({
        clause: byRules({ words: [word], fields, need: OWN_FORMS }),
        breadth: ONE_WORD,
      });
  }
  return wishes;
}
