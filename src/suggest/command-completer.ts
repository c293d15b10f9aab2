import { PolytrieError } from '../errors.js';
import { codePoints } from '../text/characters.js';
import { lowerCase } from '../text/fold.js';
import { editDistance, UNIT_COSTS } from '../trie/edit-distance.js';
import { Trie } from '../trie/trie.js';
import {
  check,
  checkOptions,
  describe,
  ITERABLE,
  isRecord,
  isString,
  type Rule,
  STRING,
} from '../validate.js';

/** A command of a `CommandCompleter`. It may have properties of your own, such as a handler. */
export interface Command {
  /** The name of the command. It may have several words, such as `remote add`. */
  readonly name: string;
  /** Other names for the command. */
  readonly aliases?: readonly string[] | undefined;
  /** The description that `help` shows. */
  readonly description?: string | undefined;
  /** The usage line that `help` shows. Defaults to the name. */
  readonly usage?: string | undefined;
}

/** A name or an alias as it was given, and its command. */
interface Entry<C> {
  readonly name: string;
  readonly command: C;
}

const COMMAND_NAME: Rule = [
  (value) => isString(value) && value.trim() !== '',
  'a string that is not blank',
];
const ALIASES: Rule = [
  (value) => Array.isArray(value) && value.every(COMMAND_NAME[0]),
  'an array of strings that are not blank',
];
/** A shorter name is two edits from too many others. */
const MIN_TWO_EDITS_LENGTH = 6;

const keyOf = (text: string): string => lowerCase(text.trimStart().replace(/\s+/g, ' '));
const namesOf = ({ name, aliases = [] }: Command): string[] => [name, ...aliases];

/**
 * Completes, parses and corrects the commands of an interactive prompt. Case is ignored.
 *
 * @example
 * import { CommandCompleter } from 'polytrie';
 *
 * const commands = new CommandCompleter(['status', 'remote add']);
 * commands.complete('st'); // ['status']
 * commands.parse('remote add origin'); // { command: { name: 'remote add' }, rest: 'origin' }
 * commands.didYouMean('stauts'); // ['status']
 */
export class CommandCompleter<C extends Command = Command> {
  readonly #entries = new Trie<Entry<C>>();

  /** Creates a completer from commands or their names. */
  constructor(commands: Iterable<C | string> = []) {
    check('The commands', commands, ITERABLE);
    for (const command of commands) this.add(command);
  }

  /** A function to pass as `completer` to Node's `readline.createInterface`. */
  readonly completer = (line: string): [completions: string[], typed: string] => {
    const typed = line.trimStart();
    const { length } = keyOf(typed);
    // readline appends to what was typed, so that part must be kept as it is.
    return [this.complete(typed).map((name) => typed + name.slice(length)), typed];
  };

  /**
   * Adds a command.
   *
   * @throws `CONFLICT` if its name or one of its aliases is taken. Nothing is added in that case.
   */
  add(nameOrCommand: C | string): void {
    const command = isString(nameOrCommand) ? ({ name: nameOrCommand } as C) : nameOrCommand;
    check('A command', command, [isRecord, 'a name, or an object such as { name, description }']);
    // Other properties are the caller's own, such as what the command does.
    const { aliases, description, usage } = command;
    checkOptions(
      'a command',
      { aliases, description, usage },
      { aliases: ALIASES, description: STRING, usage: STRING },
    );
    check('The name of a command', command.name, COMMAND_NAME, 'INVALID_OPTION');
    const names = namesOf(command).map((name) => name.trim().replace(/\s+/g, ' '));
    for (const name of names) {
      const owner = this.get(name);
      if (!owner) continue;
      throw new PolytrieError(
        'CONFLICT',
        `${describe(name)} already stands for the command ${describe(owner.name)}. Choose another name.`,
      );
    }
    for (const name of names) this.#entries.set(keyOf(name), { name, command });
  }

  /** Removes the command with this name or alias. Returns `false` if there is no such command. */
  remove(name: string): boolean {
    const command = this.get(name);
    for (const one of command ? namesOf(command) : []) this.#entries.delete(keyOf(one.trim()));
    return command !== undefined;
  }

  /** Returns the command with this name or alias, or `undefined` if there is none. */
  get(name: string): C | undefined {
    check('The name', name, STRING);
    return this.#entries.get(keyOf(name.trim()))?.command;
  }

  /**
   * Returns the longest `command` that the line starts with, and the `rest` of the line. Returns
   * `undefined` if the line does not start with a command.
   */
  parse(line: string): { command: C; rest: string } | undefined {
    check('The line', line, STRING);
    let found: { command: C; rest: string } | undefined;
    let cursor = this.#entries.at();
    for (const word of line.matchAll(/\S+/g)) {
      cursor = cursor?.step(keyOf(word[0]));
      if (cursor?.value)
        found = { command: cursor.value.command, rest: line.slice(word.index + word[0].length) };
      cursor = cursor?.step(' ');
    }
    return found && { command: found.command, rest: found.rest.trim() };
  }

  /**
   * Returns the sorted names that start with the prefix. An alias is included only if the name of
   * its command is not.
   */
  complete(prefix: string): string[] {
    check('The prefix', prefix, STRING);
    const key = keyOf(prefix);
    const isOffered = ({ name, command }: Entry<C>): boolean =>
      keyOf(name) === keyOf(command.name.trim()) || !keyOf(command.name).startsWith(key);
    return [...this.#entries.values(key)].filter(isOffered).map(({ name }) => name);
  }

  /** Returns the names of the commands that a mistyped name or line may mean, the closest first. */
  didYouMean(line: string): string[] {
    check('The line', line, STRING);
    const words = keyOf(line).match(/\S+/g) ?? [];
    // A name is compared with as many words as both have: `remtoe` with the `remote` of `remote add`.
    const near = [...this.#entries].flatMap(([key, { command }]) => {
      const parts = key.split(' ');
      const count = Math.min(words.length, parts.length);
      const [typed, meant] = [words, parts].map((list) =>
        codePoints(list.slice(0, count).join(' ')),
      );
      const most = typed.length >= MIN_TWO_EDITS_LENGTH ? 2 : 1;
      const edits =
        Math.abs(typed.length - meant.length) > most
          ? Infinity
          : editDistance(typed, meant, UNIT_COSTS);
      // One letter is one edit from every other.
      const isNear = edits <= most && edits < Math.min(typed.length, meant.length);
      return isNear ? { command, edits, count } : [];
    });
    near.sort((a, b) => b.count - a.count || a.edits - b.edits);
    const started = words.length > 0 ? [...this.#entries.values(words.join(' '))] : [];
    return [...new Set([...near, ...started].map(({ command }) => command.name))];
  }

  /**
   * Returns help text. Without a name, it lists every command. With a name, it describes that
   * command, or suggests similar commands if the name is unknown.
   */
  help(name?: string): string {
    if (name === undefined) return this.#list();
    const command = this.get(name);
    if (!command) {
      const guesses = this.didYouMean(name).map(describe).join(' or ');
      return `Unknown command ${describe(name)}.${guesses && ` Did you mean ${guesses}?`}`;
    }
    const { description, usage = command.name, aliases = [] } = command;
    const lines = [
      `Usage: ${usage}`,
      description,
      aliases.length > 0 && `Aliases: ${aliases.join(', ')}`,
    ];
    return lines.filter(Boolean).join('\n');
  }

  #list(): string {
    const commands = this.complete('').map((name) => this.get(name) as Command);
    const labels = commands.map((command) => namesOf(command).join(', '));
    const width = labels.reduce((most, { length }) => Math.max(most, length), 0);
    return commands
      .map(({ description = '' }, at) => `${labels[at].padEnd(width)}  ${description}`.trimEnd())
      .join('\n');
  }

  get [Symbol.toStringTag](): string {
    return 'CommandCompleter';
  }
}
