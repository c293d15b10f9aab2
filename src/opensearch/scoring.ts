// Queries whose scores follow the two rankings closely enough that the best hits come first.
import { appendTo } from '../arrays.js';
import type { FieldSchema } from '../search/field.js';
import { type BoundWord, type QueryWord, type SearchWord, strengthOf } from '../search/finder.js';
import { GOOD } from '../search/match/grade.js';
import { partsOf } from '../search/query/cut.js';
import { type Need, OWN_FORMS } from '../search/query/need.js';
import { MAX_RANKED_WORDS } from '../search/query/query.js';
import { cutAtoms } from '../text/cut.js';
import { UNSPACED_RUN } from '../text/scan.js';
import { bind, clausesOf } from './binding.js';
import {
  anyOf,
  anyWithin,
  bestOf,
  type Clause,
  firstWithin,
  keyStart,
  keyTerms,
  leaf,
  scored,
  sizeOf,
  sumOf,
} from './clauses.js';
import { HEAD, RUN, SECOND, safeKey, startOf, WORD } from './keys.js';
import { type Effort, type Lookup, lookupsOf, MAX_LOOSE, QUICK } from './lookups.js';
import { WORD_CLAUSES } from './matching.js';
import { MAX_TIE, textField, tieField } from './terms.js';

// A score has 24 bits. Each rule gets less of them than one step of the rule before it, and a
// quality runs up to 100.
const PER_WORD = 100;
const MAX_WORDS_OUTWEIGHED = 4;
const FIELD_ORDER = 0.75;
const ADJACENCY = 0.12;
const POSITION = 0.055;
const LENGTH = 0.1;
/** What a whole value has over a word. */
const WHOLE_VALUE = 10;
/** The parts of a word stand below the word itself, however loosely that matches. */
const PARTS_QUALITY = 15;
/** Between the qualities of one typo and of two. */
const BELOW_TYPOS = 30;
/** The allowance for the rules that look at several words at once. */
const LAYOUT_CLAUSES = 50;

/** Some of a query's words, and how loosely they are looked for. */
export interface Sought extends Pick<Effort, 'wants'> {
  readonly words: readonly QueryWord[];
  readonly fields: readonly FieldSchema[];
  readonly need: Need;
  /** Tells the words over which the rules take little trouble. */
  readonly isQuick?: (word: number) => boolean;
}

/** From 0 to 1. */
const weightOf = ({ scale, index }: FieldSchema, fields: readonly FieldSchema[]): number =>
  (scale + index) / Math.max(...fields.map((field) => field.scale + field.index));

/** One clause for each score. A lookup that several grades share counts for the best. */
function tiersOf(lookups: readonly Lookup[], scoreOf: (lookup: Lookup) => number): Clause[] {
  const tiers = new Map<number, Clause[]>();
  const seen = new Set<string>();
  for (const lookup of lookups.toSorted((a, b) => scoreOf(b) - scoreOf(a))) {
    const name = JSON.stringify(lookup.clause.query);
    if (!seen.has(name)) appendTo(tiers, scoreOf(lookup), lookup.clause);
    seen.add(name);
  }
  return Array.from(tiers, ([score, clauses]) => scored(anyOf(clauses), score));
}

/** Without the patterns for whole words whose starts another takes. */
function widest(lookups: readonly Lookup[]): Lookup[] {
  const sources = new Set(lookups.map(({ clause }) => clause.pattern?.[2]));
  return lookups.filter(({ clause }) => !sources.has(`${clause.pattern?.[2]}.*`));
}

/** A pattern takes long to compile, so the first field has those of all fields whose matches seldom lead a list. */
function tiersByField(
  lookups: readonly (readonly Lookup[])[],
  first: FieldSchema,
  { isQuick }: Effort,
  scoreOf: (lookup: Lookup) => number,
): Clause[][] {
  const isShared = ({ clause, quality }: Lookup): boolean =>
    !!clause.pattern && quality <= (isQuick ? MAX_LOOSE : BELOW_TYPOS);
  const shared = widest(lookups.flat().filter(isShared)).map((one) => ({ ...one, field: first }));
  return lookups.map((own, at) =>
    tiersOf(own.filter((one) => !isShared(one)).concat(at === 0 ? shared : []), scoreOf),
  );
}

/** The least that `coarsely` needs. */
const COARSE_CLAUSES = 2;

/** A word's clause for when the full one is too large: it only tells good matches from others. */
function coarsely(
  lookups: readonly Lookup[],
  scoreOf: (lookup: Lookup) => number,
  allowance: number,
): Clause {
  const covering = lookups
    .filter(({ isRefinement }) => !isRefinement)
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  const isGood = ({ quality, clause }: Lookup): boolean => quality >= GOOD && !!clause.terms;
  const tiers = [covering.filter(isGood), covering.filter((one) => !isGood(one))];
  return bestOf(
    tiers
      .filter((tier) => tier.length > 0)
      .map((tier) => scored(anyWithin(clausesOf(tier), allowance - 1), scoreOf(tier[0]))),
  );
}

/** The pairs of characters of a word without spaces, which BM25 has as terms. */
function pairsIn({ typed: { text, kind }, term }: SearchWord): string[] {
  if (kind !== UNSPACED_RUN) return [];
  const atoms = cutAtoms(text, kind);
  // A key is as long as its text, unless a character was folded into several.
  const key = term.key.length === text.length ? term.key : text;
  return atoms
    .slice(1, MAX_RANKED_WORDS)
    .map(([, end], at) => safeKey(WORD, key.slice(atoms[at][0], end)));
}

const counted = (field: FieldSchema, value: string, boost = 1): Clause =>
  leaf({ term: { [textField(field)]: { value, boost } } });

/** For each part that a word may be cut into, the documents that have it. */
function partClauses(bound: readonly BoundWord[]): Clause[] {
  const { typed } = bound[0].word;
  const atoms = cutAtoms(typed.text, typed.kind);
  if (atoms.length < 2 || typed.literal) return [];
  const fields = bound.map(({ word }) => word.field);
  const ofAtoms = bind(partsOf(typed, atoms.slice(0, MAX_RANKED_WORDS)), fields, OWN_FORMS).map(
    (part) =>
      anyOf(clausesOf(part.flatMap((one) => lookupsOf(one)).filter((one) => !one.isRefinement))),
  );
  const pairs = bound.map(({ word }) => pairsIn(word).map((pair) => counted(word.field, pair)));
  return [...pairs[0].map((_, at) => anyOf(pairs.map((own) => own[at]))), ...ofAtoms];
}

/** Scores by the rules. With `needsAll`, a document must have every word that is not optional. */
export function byRules({ words, fields, need, wants, isQuick }: Sought, needsAll = false): Clause {
  const bound = bind(words, fields, need);
  const allowance = (WORD_CLAUSES - LAYOUT_CLAUSES) / words.length;
  const perWord = PER_WORD * Math.min(words.length, MAX_WORDS_OUTWEIGHED);
  const clauses = bound.map((ofWord, at) => {
    const base = words[at].optional ? 0 : perWord;
    const scoreOf = ({ quality, field }: Lookup): number =>
      base + quality * weightOf(field, fields) + FIELD_ORDER / (1 + fields.indexOf(field));
    const effort = isQuick?.(at) ? QUICK : { wants };
    const lookups = ofWord.map((one) => lookupsOf(one, effort));
    const tiers = tiersByField(lookups, fields[0], effort, scoreOf);
    const full = bestOf(
      at === 0
        ? tiers.map((own, field) => sumOf(tiesOf(ofWord[field].word), [bestOf(own)]))
        : tiers.flat(),
    );
    const whole = full.size <= allowance ? full : coarsely(lookups.flat(), scoreOf, allowance);
    const parts = firstWithin(partClauses(ofWord), allowance - whole.size);
    const share = (base + PARTS_QUALITY) / parts.length;
    return parts.length > 0
      ? bestOf([whole, sumOf(parts.map((one) => scored(one, share)))])
      : whole;
  });
  const needed = clauses.filter((_, at) => !words[at].optional);
  const optional = clauses.filter((_, at) => words[at].optional);
  const layout = firstWithin(layoutOf(bound, fields), LAYOUT_CLAUSES);
  return sumOf([...optional, ...layout], needsAll ? needed : [sumOf(needed)]);
}

/** The rules of position and length go by the value in which the first word stands. */
const tiesOf = ({ field, term }: SearchWord): Clause[] => [
  bestOf([
    scored(keyTerms(startOf(HEAD), field, term.key), 2 * POSITION),
    scored(keyTerms(startOf(SECOND), field, term.key), POSITION),
  ]),
  leaf({ rank_feature: { field: tieField(field), linear: {}, boost: LENGTH / MAX_TIE } }),
];

/** What a document gains by being the query and nothing else, and by having its words in a row. */
function layoutOf(
  bound: readonly (readonly BoundWord[])[],
  fields: readonly FieldSchema[],
): Clause[] {
  const keysByField = bound[0].map(({ word }) => word.all.map(({ term }) => term.key));
  const wholes = fields.map((field, at) =>
    scored(
      keyTerms(HEAD, field, keysByField[at].join('')),
      WHOLE_VALUE * bound.length * weightOf(field, fields),
    ),
  );
  const neighbours = bound.slice(1).map((_, word) => {
    const rows = fields.map((field, at) =>
      keyStart(RUN, field, keysByField[at][word] + keysByField[at][word + 1]),
    );
    return scored(anyOf(rows), ADJACENCY);
  });
  return [bestOf(wholes), ...neighbours];
}

/** As in the ranking by relevance, a word counts this much in each field but its best. */
const OTHER_FIELDS = 0.3;
/** What Lucene's BM25 gives one occurrence in a text of the usual length, for a rarity of 1. */
const ONE_OCCURRENCE = 1 / 2.2;
/** Taken for a word whose holders are not counted yet. */
const USUAL_RARITY = 4;
/** A word's own spelling is rarer than its forms together, by which the ranking goes. */
const OWN_SPELLING = 0.8;
/** Outweighs any sum of BM25. */
const PER_HELD_WORD = 1000;

/**
 * Scores by BM25, to which a loose match adds a fixed share of its word's rarity, where that is
 * given. With `countsWords`, the documents that have more of the words come first.
 */
export function byRelevance(
  { words, fields, need, wants }: Sought,
  rarities: readonly number[],
  countsWords: boolean,
): Clause {
  const allowance = WORD_CLAUSES / words.length / (countsWords ? 2 : 1);
  const clauses = bind(words, fields, need).flatMap((ofWord, at) => {
    const typed = words[at];
    const { share = 1 } = typed;
    const rarity = rarities[at] ?? share * USUAL_RARITY;
    const scoreOf = ({ grade, quality, field }: Lookup): number =>
      ONE_OCCURRENCE *
      rarity *
      field.priority *
      strengthOf(grade, typed) *
      (quality / grade.quality);
    const lookups = ofWord.map((one) =>
      lookupsOf(one, { wants }).filter((own) => !own.isRefinement),
    );
    if (lookups.every((own) => own.length === 0)) return [];
    const byField = (all: readonly (readonly Lookup[])[]): Clause[] =>
      all.map((own, field) => inField(ofWord[field].word, own, share, scoreOf));
    let clause = bestOf(byField(lookups), OTHER_FIELDS);
    if (clause.size > allowance) {
      // BM25 is kept for the word's own forms, in as many fields as fit.
      const forms = lookups.map((own) => own.filter((one) => one.counted));
      const kept = firstWithin(byField(forms), allowance - COARSE_CLAUSES);
      const rest = lookups.flatMap((own, field) =>
        own.filter((one) => field >= kept.length || !one.counted),
      );
      clause = bestOf([...kept, coarsely(rest, scoreOf, allowance - sizeOf(kept))], OTHER_FIELDS);
    }
    return countsWords && !typed.optional ? [clause, scored(clause, PER_HELD_WORD)] : [clause];
  });
  return sumOf(clauses);
}

function inField(
  word: SearchWord,
  lookups: readonly Lookup[],
  share: number,
  scoreOf: (lookup: Lookup) => number,
): Clause {
  const { field, term, typed } = word;
  const weight = share * field.priority;
  const strengths = new Map<string, number>();
  for (const { counted: key, grade } of lookups)
    if (key) strengths.set(key, Math.max(strengths.get(key) ?? 0, strengthOf(grade, typed)));
  const terms = Array.from(strengths, ([key, strength]) =>
    counted(
      field,
      key,
      weight * strength * (key === term.key && strengths.size > 1 ? OWN_SPELLING : 1),
    ),
  );
  const pairs = pairsIn(word).map((pair, _, all) => counted(field, pair, weight / all.length));
  const others = lookups.filter(({ counted: key }) => !key);
  return bestOf([
    ...terms,
    ...(pairs.length > 0 ? [sumOf(pairs)] : []),
    ...tiersOf(others, scoreOf),
  ]);
}
