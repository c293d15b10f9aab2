#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { PolytrieError } from '../errors.js';
import { analyzeCommand } from './analyze.js';
import { indexCommand } from './build-index.js';
import { detectCommand } from './detect.js';
import { playgroundCommand } from './playground.js';
import { searchCommand } from './search.js';
import { notify, printable, withoutPasswords } from './terminal.js';
import { tokenizeCommand } from './tokenize.js';

const ERROR_STATUS = 2;

const EXAMPLES = `
Examples:
  polytrie playground                      (try it in a browser)
  polytrie search stocks.csv mcrsft
  polytrie index stocks.csv -o stocks.ptx
  polytrie search stocks.ptx               (search as you type)
  polytrie tokenize book.txt --locale auto --count
  polytrie detect "Dit is een zin"
  polytrie analyze 曹雪芹写了红楼梦。 --ask 谁写了红楼梦？`;

// A reader such as `head` may leave early, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  notify(`The output could not be written: ${error.message}`);
  process.exit(ERROR_STATUS);
});
process.stderr.on('error', () => {});

const program = new Command('polytrie')
  .description('Forgiving search over lists, in any language.')
  .version(version)
  .addHelpText('after', EXAMPLES)
  // Commander's messages quote the arguments, which may come from a file.
  .configureOutput({
    outputError: (text, write) =>
      write(withoutPasswords(text).split('\n').map(printable).join('\n')),
  })
  .exitOverride();
for (const command of [
  searchCommand(),
  indexCommand(),
  tokenizeCommand(),
  detectCommand(),
  analyzeCommand(),
  playgroundCommand(),
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof PolytrieError) notify(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  // Commander has printed its own message, or the help or version that was asked for.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : ERROR_STATUS;
}
