import { Command } from 'commander';
import { spell } from '../text/fold.js';
import { DEFAULT_LOCALE, type Locale } from '../text/locale.js';
import { type Token, tokenize } from '../text/tokenize.js';
import { INPUT_HELP, readText } from './input.js';
import { chooseLocale } from './locale.js';
import { LOCALE_HELP, type ReadFlags, withReadFlags } from './options.js';
import { printable, printableJson, write } from './terminal.js';

interface Flags extends ReadFlags {
  locale?: string;
  count?: boolean;
  json?: boolean;
}

const DETECTED_LENGTH = 1 << 16;

const EXAMPLES = `
  polytrie tokenize "De auto's" --locale nl
  polytrie tokenize book.txt --locale auto --count`;

export function tokenizeCommand(): Command {
  const command = new Command('tokenize')
    .description('cut text into tokens: a line each, with its term, its stem and "stop"')
    .argument('[input]', INPUT_HELP)
    .option('--locale <code>', LOCALE_HELP)
    .option('--count', 'print word frequencies without stopwords')
    .option('--json', 'print a JSON array')
    .action(async (input: string | undefined, flags: Flags) => {
      const { locale, count, json = false } = flags;
      const chunks = readText(input, flags, locale === 'auto' ? DETECTED_LENGTH : 0);
      const first = (await chunks.next()).value ?? '';
      const chosen = (await chooseLocale(locale, () => first)) ?? DEFAULT_LOCALE;
      const tokens = readTokens(first, chunks, chosen);
      await (count ? printCounts(tokens, chosen, json) : printTokens(tokens, json));
    });
  return withReadFlags(command, EXAMPLES);
}

/** The tokens of each chunk, with offsets and positions in the whole text. */
async function* readTokens(
  first: string,
  rest: AsyncIterable<string>,
  locale: Locale,
): AsyncGenerator<Token[]> {
  const opening = tokenize(first, locale);
  yield opening;
  let offset = first.length;
  let position = opening.length;
  for await (const text of rest) {
    const tokens = tokenize(text, locale);
    for (const token of tokens) {
      token.start += offset;
      token.end += offset;
      token.position = position++;
    }
    offset += text.length;
    yield tokens;
  }
}

async function printTokens(chunks: AsyncIterable<Token[]>, json: boolean): Promise<void> {
  const asLine = ({ text, term, stem, stop }: Token): string =>
    `${[text, term, stem, ...(stop ? ['stop'] : [])].map(printable).join('\t')}\n`;
  const asJson = (token: Token): string =>
    `${token.position > 0 ? ',' : '['}\n${printableJson(token, 0)}`;
  let count = 0;
  for await (const tokens of chunks) {
    count += tokens.length;
    if (!(await write(tokens.map(json ? asJson : asLine).join('')))) return;
  }
  if (json) await write(count > 0 ? '\n]\n' : '[]\n');
}

async function printCounts(
  chunks: AsyncIterable<Token[]>,
  locale: Locale,
  json: boolean,
): Promise<void> {
  const counts = new Map<string, number>();
  for await (const tokens of chunks) {
    for (const { text, kind, stop } of tokens) {
      const word = spell(text, locale.normalize);
      if (kind === 'word' && !stop) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  const rows = [...counts]
    .map(([word, count]) => ({ word, count }))
    .sort((a, b) => b.count - a.count);
  await write(
    json
      ? `${printableJson(rows)}\n`
      : rows.map(({ word, count }) => `${count}\t${printable(word)}\n`).join(''),
  );
}
