// Finds the examples in the docs, and says which tests run each.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { workbook } from './workbook.js';

const ROOT = process.cwd();
/** Every page in docs, including the generated ones. */
export const PAGES = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
/** The API reference is generated from the source, and its examples have tests of their own. */
export const isGenerated = (page) => page.startsWith('docs/api/');
export const FENCE = /^[ >]*(`{3,}|~{3,})(.*?)\n(.*?)^[ >]*\1/gms;
/** A line of a shell block, and the comment lines under it, which are its output. */
const COMMAND = /^(.+)\n((?:#.*\n)*)/gm;

/** The files that test/browser/docs.test.ts builds. Each is the block that starts with its name. */
export const APP_FILES = [
  'search.worker.js',
  'main.js',
  'BookSearch.jsx',
  '.vitepress/tokenizer.js',
  '.vitepress/config.js',
];

/** The pages that each build a folder of examples/. The tests in test/examples follow them. */
export const PROGRAM_PAGES = PAGES.filter((page) => /^docs\/(guide\.md|recipes\/)/.test(page));
/** The line above a block that is a whole file of a program. */
const FILE_CAPTION = /\n(?:Create|Replace) `([^`]+)`:\n\n$/;

const commandsOf = (block) =>
  [...block.matchAll(COMMAND)].map(([, command, output]) => ({
    command,
    output: output.replace(/^# ?/gm, ''),
  }));

/** Returns what a program's page tells its reader to do, in order: write a file, or run a command. */
export function stepsOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(FENCE)].flatMap(({ 2: language, 3: code, index }) => {
    const above = text.slice(0, index);
    const section = above.match(/(?<=^## ).*/gm)?.at(-1);
    if (language === 'sh') return commandsOf(code).map((step) => ({ section, ...step }));
    const file = above.match(FILE_CAPTION)?.[1];
    if (!file) throw new Error(`A block in ${page} does not follow "Create \`name\`:".\n${code}`);
    return { section, file, code };
  });
}

function examplesOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(FENCE)].flatMap(({ 2: language, 3: code, index }) => {
    const place = `${page}:${text.slice(0, index).split('\n').length}`;
    if (language !== 'sh')
      return { place, language, code, file: code.match(/^\/\/ ([^\s,]+)/)?.[1] };
    return commandsOf(code).map(({ command, output }) => ({
      place,
      language,
      code: command.replace(/ +# .*/, '').replace(/\bnpx /, ''),
      output,
    }));
  });
}

function runnerOf({ language, code, file }) {
  if (APP_FILES.includes(file)) return 'app';
  if (code.startsWith('ACL SETUSER')) return 'redis rights';
  if (language === 'js' || language === 'ts')
    return code.match(/redis|opensearch/i)?.[0].toLowerCase() ?? 'node';
  if (language !== 'sh' || !/(^|\| |\$\()polytrie /.test(code)) return 'none';
  if (/ --redis /.test(code)) return 'redis shell';
  if (/ --opensearch /.test(code)) return 'opensearch shell';
  if (/polytrie playground/.test(code)) return 'playground';
  return /polytrie search \S+($| \|)/.test(code) ? 'terminal' : 'shell';
}

const EXAMPLES = ['README.md', ...PAGES]
  .filter((page) => !isGenerated(page) && !PROGRAM_PAGES.includes(page))
  .flatMap(examplesOf);

export const examplesFor = (runner) => EXAMPLES.filter((example) => runnerOf(example) === runner);

/** Imports an entry of the package from its source, so that no build is needed. */
function load(name) {
  if (!name.startsWith('polytrie')) return import(name);
  const entry = name.slice('polytrie/'.length);
  return import(join(ROOT, /^(locales|lexicons)/.test(entry) ? '' : 'src', entry));
}

const AsyncFunction = (async () => {}).constructor;
/** A statement, and the comment after it or on the lines right under it. */
const SHOWN_VALUE = /^(?:const (\w+) = )?(.*);((?:\n? *\/\/.*)+)/gm;

function toAssertion(_, name, expression, comment) {
  const assertion = `expect(${name ?? expression}).toEqual(${comment.replace(/^ *\/\//gm, '')});`;
  return name ? `const ${name} = ${expression}; ${assertion}` : assertion;
}

/** Runs a script, and checks each value that it shows. `given` are the names that it takes for granted. */
export async function runScript({ code, language }, given) {
  const body = code
    .replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(
      /^import (\{[^}]*\}) from (.*);$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = await load(${from});`,
    )
    .replace(SHOWN_VALUE, toAssertion);
  const scope = { ...given, load, expect };
  // The braces let a script declare a name that is also given.
  const block = transformSync(`{${body}}`, { loader: language }).code;
  await new AsyncFunction(...Object.keys(scope), block)(...Object.values(scope));
}

/** Checks that a command succeeded, and printed what is shown, but for the width of its gaps. */
export function expectOutput({ output }, { status, stdout, stderr }) {
  const squeeze = (text) => text.replace(/[ \t]+/g, ' ').replace(/ $/gm, '');
  expect(status, stderr).toBe(0);
  if (output) expect(squeeze(stdout)).toBe(squeeze(output));
}

/** Writes the files that the examples name. */
export function writeSamples(folder) {
  const files = {
    'stocks.csv': 'symbol,name\n000858,五粮液\nMSFT,Microsoft\n',
    'shop.csv':
      'name,brand,price\nOak table,Nord,120\nSide table,Sud,45.00\nGlass table,Sud,1000\nLamp,Nord,9.5\n',
    'books.xlsx': workbook({ Books: [['title'], ['Harry Potter'], ['Emma']] }),
    'book.txt': 'De kat zit op de mat, en de hond kijkt naar de kat.',
    'article.txt': '曹雪芹写了红楼梦。',
    'README.md': '',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
