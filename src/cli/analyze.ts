import { Command } from 'commander';
import { PolytrieError } from '../errors.js';
import { type Analysis, formatAnalysis } from './format-analysis.js';
import { INPUT_HELP, readText } from './input.js';
import { type ReadFlags, withReadFlags } from './options.js';
import { notify, printable, printableJson, write } from './terminal.js';

interface Flags extends ReadFlags {
  ask?: string;
  json?: boolean;
}

type Chinese = typeof import('../zh/index.js');

/** The analysis is held in memory, and its JSON is some hundred times as long as the text. */
const MAX_LENGTH = 1_000_000;

const EXAMPLES = `
  polytrie analyze 曹雪芹写了红楼梦。
  polytrie analyze article.txt --ask 谁写了红楼梦？`;

export function analyzeCommand(): Command {
  const command = new Command('analyze')
    .description('print the tags, names, phrases and triplets of Chinese sentences')
    .argument('[input]', INPUT_HELP)
    .option('--ask <question>', 'print only what the text says in answer')
    .option('--json', 'print a JSON object')
    .action(async (input: string | undefined, { ask, json, ...flags }: Flags) => {
      const chinese = await import('../zh/index.js');
      if (ask !== undefined && !chinese.question(ask)) {
        throw new PolytrieError(
          'INVALID_ARGUMENT',
          'The text after --ask is no question. Ask in Chinese, as in 谁写了红楼梦？',
        );
      }
      const text = await readAll(readText(input, flags));
      const facts = chinese.triplets(text);
      const answers = ask === undefined ? undefined : chinese.answer(ask, facts);
      if (answers?.length === 0) process.exitCode = 1;
      if (json) await write(`${printableJson({ ...analyze(text, facts, chinese), answers }, 0)}\n`);
      else if (!answers) await write(formatAnalysis(analyze(text, facts, chinese)));
      else if (answers.length > 0) await write(`${answers.map(printable).join('\n')}\n`);
      else notify('The text does not say.');
    });
  return withReadFlags(command, EXAMPLES);
}

async function readAll(chunks: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > MAX_LENGTH) {
      throw new PolytrieError(
        'INVALID_ARGUMENT',
        'The text has over 1,000,000 characters. Analyze it in parts.',
      );
    }
  }
  return text;
}

function analyze(
  text: string,
  triplets: Analysis['triplets'],
  { tag, entities, parse, question }: Chinese,
): Analysis {
  const sentences = parse(text);
  return {
    words: tag(text),
    entities: entities(text),
    sentences,
    triplets,
    questions: sentences.flatMap(({ text, start, end }) => {
      const asked = question(text);
      return asked ? [{ ...asked, start, end }] : [];
    }),
  };
}
