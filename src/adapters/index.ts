import type { Locale } from '../text/locale.js';
import { check, isFunction } from '../validate.js';
import { termsFor } from './terms.js';

/** The MiniSearch options that `forMiniSearch` returns. */
export interface MiniSearchTokenizer {
  /** Returns the terms of a field's text, or those of a query if `field` is missing. */
  tokenize(text: string, field?: string): string[];
  /** Returns the term unchanged, because `tokenize` has already processed it. */
  processTerm(term: string): string;
}

/**
 * Returns options that make MiniSearch tokenize with a locale. Words then match by their stems and
 * irregular forms, accents are ignored, and stopwords are dropped from queries.
 *
 * @example
 * import MiniSearch from 'minisearch';
 * import { forMiniSearch } from 'polytrie/adapters';
 * import { nl } from 'polytrie/locales/nl';
 *
 * const engine = new MiniSearch({ fields: ['title'], ...forMiniSearch(nl) });
 * engine.add({ id: 1, title: 'Huizen' });
 * engine.search('huis')[0].id; // 1
 */
export function forMiniSearch(locale: Locale): MiniSearchTokenizer {
  const { ofText, ofQuery } = termsFor(locale);
  // MiniSearch names the field of a text, and none for a query.
  return {
    tokenize: (text, field) => (field === undefined ? ofQuery : ofText)(text),
    processTerm: (term) => term,
  };
}

/** The Orama tokenizer that `forOrama` returns. */
export interface OramaTokenizer {
  /** The code of the locale. */
  language: string;
  /** A cache that Orama requires. This tokenizer does not use it. */
  normalizationCache: Map<string, string>;
  /**
   * Returns the distinct terms of a property's text, or those of a query if `property` is missing.
   */
  tokenize(text: string, language?: string, property?: string): string[];
}

/**
 * Returns a tokenizer that makes Orama match words by the stems and irregular forms of a locale.
 *
 * @example
 * import { create, insert, search } from '@orama/orama';
 * import { forOrama } from 'polytrie/adapters';
 * import { nl } from 'polytrie/locales/nl';
 *
 * const db = create({ schema: { title: 'string' }, components: { tokenizer: forOrama(nl) } });
 * await insert(db, { title: 'Huizen' });
 * (await search(db, { term: 'huis' })).count; // 1
 */
export function forOrama(locale: Locale): OramaTokenizer {
  const { ofText, ofQuery } = termsFor(locale);
  return {
    language: locale.code,
    normalizationCache: new Map(),
    tokenize: (text, _, property) => [
      ...new Set((property === undefined ? ofQuery : ofText)(text)),
    ],
  };
}

/**
 * Returns options that make FlexSearch tokenize with a locale. FlexSearch encodes queries and texts
 * in the same way, so Chinese cannot be searched by pinyin.
 *
 * @example
 * import { Index } from 'flexsearch';
 * import { forFlexSearch } from 'polytrie/adapters';
 * import { nl } from 'polytrie/locales/nl';
 *
 * const index = new Index(forFlexSearch(nl));
 * index.add(1, 'Huizen');
 * index.search('huis'); // [1]
 */
export function forFlexSearch(locale: Locale): { encode(text: string): string[] } {
  return { encode: termsFor(locale).ofEither };
}

interface LunrToken {
  toString(): string;
  clone(update: () => string): LunrToken;
}

type LunrStep = (token: never) => unknown;

interface LunrPipeline {
  reset(): void;
  add(step: never): void;
}

/** The part of the `lunr` module that `forLunr` uses. */
interface Lunr {
  Pipeline: { registerFunction(step: never, label: string): void };
}

/**
 * Returns a plugin that replaces Lunr's pipelines with the analysis of a locale. Also call this
 * function before `lunr.Index.load`, because it registers the pipeline steps that a stored index
 * refers to.
 *
 * @example
 * import lunr from 'lunr';
 * import { forLunr } from 'polytrie/adapters';
 * import { nl } from 'polytrie/locales/nl';
 *
 * const index = lunr((builder) => {
 *   builder.use(forLunr(lunr, nl));
 *   builder.field('title');
 *   builder.add({ id: 'a', title: 'Huizen' });
 * });
 * index.search('huis')[0].ref; // 'a'
 */
export function forLunr(
  lunr: Lunr,
  locale: Locale,
): (builder: { pipeline: LunrPipeline; searchPipeline: LunrPipeline }) => void {
  check('The first argument', lunr, [
    () => isFunction(lunr?.Pipeline?.registerFunction),
    'the lunr module',
  ]);
  const { ofText, ofQuery } = termsFor(locale);
  const register = (termsOf: (text: string) => string[], use: string): LunrStep => {
    const label = `polytrie-${locale.code}-${use}`;
    // A stored index names its steps, and Lunr warns of a name that is registered twice.
    const known = (lunr.Pipeline as { registeredFunctions?: Record<string, LunrStep> })
      .registeredFunctions;
    delete known?.[label];
    const step = (token: LunrToken): LunrToken[] =>
      termsOf(token.toString()).map((term) => token.clone(() => term));
    lunr.Pipeline.registerFunction(step as never, label);
    return step;
  };
  const [forText, forQuery] = [register(ofText, 'text'), register(ofQuery, 'query')];
  return ({ pipeline, searchPipeline }) => {
    pipeline.reset();
    pipeline.add(forText as never);
    searchPipeline.reset();
    searchPipeline.add(forQuery as never);
  };
}
