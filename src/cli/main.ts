#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { PolytrieError } from '../errors.js';
import { detectCommand } from './detect.js';
import { searchCommand } from './search.js';
import { printable } from './terminal.js';
import { tokenizeCommand } from './tokenize.js';

const ERROR_STATUS = 2;

// A reader such as `head` may leave early, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`polytrie: The output could not be written: ${error.message}`);
  process.exit(ERROR_STATUS);
});

const program = new Command('polytrie')
  .description('Forgiving search over lists, in any language.')
  .version(version)
  .exitOverride();
for (const command of [searchCommand(), tokenizeCommand(), detectCommand()]) {
  program.addCommand(command.copyInheritedSettings(program));
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof PolytrieError) console.error(`polytrie: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError)) console.error(error);
  // Commander has printed its own message, or the help or version that was asked for.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : ERROR_STATUS;
}
