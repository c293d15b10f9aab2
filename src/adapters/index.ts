import type { Locale } from '../text/locale.js';
import { check, isFunction } from '../validate.js';
import { termsFor } from './terms.js';

export interface MiniSearchTokenizer {
  tokenize(text: string, field?: string): string[];
  processTerm(term: string): string;
}

/** `new MiniSearch({ fields, ...forMiniSearch(nl) })` */
export function forMiniSearch(locale: Locale): MiniSearchTokenizer {
  const { ofText, ofQuery } = termsFor(locale);
  // MiniSearch names the field of a text, and none for a query.
  return {
    tokenize: (text, field) => (field === undefined ? ofQuery : ofText)(text),
    processTerm: (term) => term,
  };
}

export interface OramaTokenizer {
  language: string;
  normalizationCache: Map<string, string>;
  tokenize(text: string, language?: string, property?: string): string[];
}

/** `create({ schema, components: { tokenizer: forOrama(nl) } })` */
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

/** `new Index(forFlexSearch(nl))` */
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

/** What is used of the `lunr` module. */
interface Lunr {
  Pipeline: { registerFunction(step: never, label: string): void };
}

/** `lunr(function () { this.use(forLunr(lunr, nl)); … })`. Call it before `lunr.Index.load` too. */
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
