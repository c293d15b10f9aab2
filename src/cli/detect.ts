import { Command } from 'commander';
import { sample } from '../detect/words.js';
import { INPUT_HELP, readText } from './input.js';
import { type ReadFlags, withReadFlags } from './options.js';
import { printableJson, write } from './terminal.js';

const MAX_SAMPLES = 64;

const EXAMPLES = `
  polytrie detect "Dit is een zin"
  cat book.txt | polytrie detect --json`;

export function detectCommand(): Command {
  const command = new Command('detect')
    .description("print a text's language code and the confidence in it")
    .argument('[input]', INPUT_HELP)
    .option('--json', 'print the stopwords and the alternatives too, as JSON')
    .action(
      async (input: string | undefined, { json, ...flags }: ReadFlags & { json?: boolean }) => {
        const { detect } = await import('../detect/index.js');
        const result = detect(await sampleEvenly(readText(input, flags)));
        process.exitCode = result.language === 'und' ? 1 : 0;
        await write(
          `${json ? printableJson(result) : `${result.language}\t${result.confidence.toFixed(2)}`}\n`,
        );
      },
    );
  return withReadFlags(command, EXAMPLES);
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
