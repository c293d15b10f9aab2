// Real commands and paths, those of the editor in Visual Studio Code, and queries for them made by rule.
import { readdirSync, readFileSync } from 'node:fs';
import { seeded } from '../scripts/random.js';

const ROOT = 'node_modules/monaco-editor-core/esm';
const LABEL = /(?:label|title): (?:nls\.)?localize2?\(\d+, (["'])([^"'{\\]+)\1/g;

export const loadPaths = (): string[] =>
  readdirSync(ROOT, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(js|css)$/.test(path))
    .map((path) => path.replaceAll('\\', '/'))
    .sort();

export function loadCommands(): string[] {
  const sources = loadPaths().map((path) => readFileSync(`${ROOT}/${path}`, 'utf8'));
  return [
    ...new Set(sources.flatMap((code) => Array.from(code.matchAll(LABEL), (found) => found[2]))),
  ];
}

type Random = (below: number) => number;
/** Makes a query from an item's words in lower case, or nothing if they do not lend themselves. */
type Rule = (words: string[], random: Random, item: string) => string | false;

const wordsOf = (text: string): string[] =>
  (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((word) => word.toLowerCase());
const nameOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, '');
const folderOf = (path: string): string => path.split('/').at(-2) ?? '';
const starts = (words: string[], random: Random): string[] =>
  words.slice(0, 3).map((word) => word.slice(0, 3 + random(2)));

function mistype(text: string, random: Random): string {
  const at = 1 + random(text.length - 2);
  const edits = [
    text[at + 1] + text[at],
    text[at + 1],
    String.fromCharCode(97 + random(26)) + text[at + 1],
  ];
  return text.slice(0, at) + edits[random(3)] + text.slice(at + 2);
}

const SHARED: Record<string, Rule> = {
  'starts of words': (words, random) => words.length > 1 && starts(words, random).join(' '),
  'those run together': (words, random) => words.length > 1 && starts(words, random).join(''),
  initials: (words) =>
    words.length > 2 &&
    words
      .slice(-3)
      .map(([first]) => first)
      .join(''),
  'no vowels': (words) =>
    words.length > 1 &&
    words
      .slice(0, 3)
      .map(
        (word) =>
          word[0] +
          word
            .slice(1)
            .replace(/[aeiou]/g, '')
            .slice(0, 2),
      )
      .join(''),
  'a typo': (words, random) => words.join('').length > 5 && mistype(words.join(' '), random),
  'a typo, run together': (words, random) => words.length > 1 && mistype(words.join(''), random),
  'any letters in order': (words, random) =>
    words.join('').length > 9 &&
    [...words.join('')].filter((_, at) => at === 0 || random(2)).join(''),
};

export const COMMAND_RULES: Record<string, Rule> = {
  ...SHARED,
  'first and last word': (words) => words.length > 2 && words[0] + words.at(-1),
  'words in reverse': (words) => words.length > 1 && words.toReversed().join(' '),
};

export const PATH_RULES: Record<string, Rule> = {
  ...SHARED,
  'the name': (words) => words.join(''),
  'folder and name': (words, _, path) => `${folderOf(path)} ${words.join('')}`.toLowerCase(),
};

/** Seeded queries for a list. A file is asked for by its name, so any file of that name will do. */
export function drawQueries(
  items: readonly string[],
  rule: Rule,
  count: number,
): { text: string; accepts: (item: string) => boolean }[] {
  const random = seeded(1);
  const name = (item: string): string => (/\.(js|css)$/.test(item) ? nameOf(item) : item);
  return Array.from({ length: count }, () => items[random(items.length)]).flatMap((wanted) => {
    const text = rule(wordsOf(name(wanted)), random, wanted);
    return text ? { text, accepts: (item: string) => name(item) === name(wanted) } : [];
  });
}
