// Other engines match whole terms, so each text gets the terms that make a locale's matches meet.
import { LOCALE, type Locale } from '../text/locale.js';
import { type Token, tokenize } from '../text/tokenize.js';
import { check } from '../validate.js';

const HAN = /^\p{sc=Han}+$/u;

export interface Terms {
  /** For an indexed text: every term that a query for one of its words may have. */
  ofText(text: string): string[];
  /** For a query: as few terms as will do, since an engine may require all. */
  ofQuery(text: string): string[];
  /** For an engine that reads both alike. */
  ofEither(text: string): string[];
}

const pairsOf = (characters: readonly string[]): string[] =>
  characters.slice(1).map((second, at) => characters[at] + second);

/** One term for all forms of a word: the last of its keys, which is the most reduced, or else its stem. */
const formOf = ({ stem, keys }: Token): string => keys.at(-1) ?? stem;

export function termsFor(locale: Locale): Terms {
  check('The locale', locale, LOCALE);
  const read = (text: string): Token[] => tokenize(String(text), locale);
  const charactersOf = ({ term }: Token): string[] => Array.from(term, (one) => locale.fold(one));
  const isHan = ({ term }: Token): boolean => HAN.test(term);
  const withoutStopwords = (tokens: Token[]): Token[] =>
    tokens.every(({ stop }) => stop) ? tokens : tokens.filter(({ stop }) => !stop);

  /** A query is seldom cut as the text was, so Chinese goes by its characters and their pairs. */
  function ofCharacters(token: Token, before: Token | undefined): string[] {
    const own = charactersOf(token);
    const last =
      before && isHan(before) && before.end === token.start ? charactersOf(before).slice(-1) : [];
    return [...own, ...pairsOf([...last, ...own])];
  }

  return {
    ofText: (text) =>
      read(text).flatMap((token, at, tokens) =>
        isHan(token)
          ? [...ofCharacters(token, tokens[at - 1]), ...token.keys]
          : [...new Set([token.term, token.stem, ...token.keys])],
      ),
    ofQuery: (text) =>
      withoutStopwords(read(text)).flatMap((token) => {
        const characters = isHan(token) ? charactersOf(token) : [formOf(token)];
        return characters.length > 1 ? pairsOf(characters) : characters;
      }),
    ofEither(text) {
      const tokens = read(text);
      const kept = new Set(withoutStopwords(tokens));
      return tokens.flatMap((token, at) =>
        isHan(token) ? ofCharacters(token, tokens[at - 1]) : kept.has(token) ? formOf(token) : [],
      );
    },
  };
}
