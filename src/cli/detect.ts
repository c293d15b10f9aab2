import { Command } from 'commander';
import { LANGUAGES } from '../detect/scripts.js';
import { sample } from '../detect/words.js';
import { languageOf } from '../language-tag.js';
import { describe } from '../validate.js';
import { INPUT_HELP, readText } from './input.js';
import { type ReadFlags, withReadFlags } from './options.js';
import { notify, printableJson, write } from './terminal.js';

type Flags = ReadFlags & { json?: boolean; prefer?: string[] };

const MAX_SAMPLES = 64;

const EXAMPLES = `
  polytrie detect "Dit is een zin"
  polytrie detect "no problem" --prefer en,nl
  cat book.txt | polytrie detect --json`;

export function detectCommand(): Command {
  const command = new Command('detect')
    .description("print a text's language code and the confidence in it")
    .argument('[input]', INPUT_HELP)
    .option('--prefer <a,b>', 'the languages to expect, the likeliest first', parseTags)
    .option('--json', 'print the stopwords and the alternatives too, as JSON')
    .action(async (input: string | undefined, { json, prefer, ...flags }: Flags) => {
      const { detect } = await import('../detect/index.js');
      const result = detect(await sampleEvenly(readText(input, flags)), { prefer });
      process.exitCode = result.language === 'und' ? 1 : 0;
      await write(
        `${json ? printableJson(result) : `${result.language}\t${result.confidence.toFixed(2)}`}\n`,
      );
    });
  return withReadFlags(command, EXAMPLES);
}

function parseTags(text: string): string[] {
  const tags = text.split(',');
  for (const tag of tags.filter((one) => !LANGUAGES.includes(languageOf(one))))
    notify(`--prefer ignores ${describe(tag)}, which is not the code of a known language.`);
  return tags;
}

/** A bounded text from all over a stream whose length is not known. */
async function sampleEvenly(chunks: AsyncIterable<string>): Promise<string> {
  let samples: string[] = [];
  let stride = 1;
  let index = 0;
  for await (const chunk of chunks) {
    if (index++ % stride === 0) samples.push(sample(chunk));
    if (samples.length < MAX_SAMPLES) continue;
    samples = samples.filter((_, at) => at % 2 === 0);
    stride *= 2;
  }
  return samples.join(' ');
}
