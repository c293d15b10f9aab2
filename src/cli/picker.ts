import { openSync } from 'node:fs';
import { createInterface, type Key } from 'node:readline';
import { Writable } from 'node:stream';
import { ReadStream } from 'node:tty';
import { PolytrieError } from '../errors.js';
import type { ExplainedHit } from '../search/types.js';
import type { Catalogue } from './catalogue.js';
import { formatExplanation } from './format-explanation.js';
import { formatHits } from './format-hits.js';
import { dim, printable, usesColour } from './terminal.js';
import { widthOf } from './width.js';

type Hit = ExplainedHit<unknown>;

const PROMPT = '> ';
const POINTER = '▸ ';
const KEYS_HELP = '↑↓ move · Enter print · Esc quit';
const HEADER_ROWS = 2;
const EXPLANATION_ROWS = 4;
const MAX_QUERY_LENGTH = 1000;

// A screen of its own, on which long lines are clipped and not wrapped.
const ENTER_SCREEN = '\u001b[?1049h\u001b[?7l';
const LEAVE_SCREEN = '\u001b[?7h\u001b[?1049l';
const CLEAR_LINE = '\u001b[2K';
const CLEAR_BELOW = '\u001b[J';
const moveTo = (row: number, column: number): string => `\u001b[${row + 1};${column + 1}H`;

/** The hits for the query so far, and the one that is pointed at. */
class Results {
  hits: Hit[] = [];
  selected = 0;
  milliseconds = 0;
  #query = '';
  readonly #catalogue: Catalogue;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  /** Keeps a page more than is pointed at, so that moving down never waits at the end. */
  async update(query: string, move: number, pageSize: number): Promise<void> {
    const { index, fields } = this.#catalogue;
    const wanted = Math.max(0, (query === this.#query ? this.selected : 0) + move);
    const start = performance.now();
    this.hits = await index.explain(query.slice(0, MAX_QUERY_LENGTH), {
      fields,
      limit: wanted + pageSize,
    });
    this.milliseconds = performance.now() - start;
    this.selected = Math.max(0, Math.min(wanted, this.hits.length - 1));
    this.#query = query;
  }
}

/** Searches as the user types. It draws on standard error, which leaves the output for the item. */
export function pick(catalogue: Catalogue, explains: boolean): Promise<Hit | undefined> {
  const screen = process.stderr;
  const keyboard = openKeyboard();
  // readline does the editing, and its own echo goes nowhere.
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const editor = createInterface({
    input: keyboard,
    output,
    terminal: true,
    historySize: 0,
    escapeCodeTimeout: 50,
  });
  const results = new Results(catalogue);
  const pageSize = (): number =>
    Math.max(1, (screen.rows || 24) - HEADER_ROWS - (explains ? EXPLANATION_ROWS : 0));

  const draw = (): void => {
    const lines = [
      PROMPT + printable(editor.line),
      ...render(catalogue, results, editor.line, pageSize(), explains),
    ];
    const cursor = widthOf(PROMPT + printable(editor.line.slice(0, editor.cursor)));
    const body = lines
      .slice(0, screen.rows || 24)
      .map((line) => CLEAR_LINE + line)
      .join('\r\n');
    screen.write(moveTo(0, 0) + CLEAR_BELOW + body + moveTo(0, cursor));
  };

  return new Promise((resolve, reject) => {
    let chosen: Hit | undefined;
    let waiting: NodeJS.Immediate | undefined;
    // An index on Redis answers late, and its answers must be used in the order of the keys.
    let work = Promise.resolve();
    const queue = (step: () => Promise<void>): void => {
      work = work
        .then(() => (isOpen ? step() : undefined))
        .catch((error) => {
          reject(error);
          quit();
        });
    };
    const drawNow = (move: number): void => {
      clearImmediate(waiting);
      waiting = undefined;
      const { line } = editor;
      queue(async () => {
        if (move === 0 && line !== editor.line) return;
        await results.update(line, move, pageSize());
        if (isOpen) draw();
      });
    };
    const redraw = (): void => drawNow(0);
    const onKey = (_text: string, { name = '', ctrl }: Key): void => {
      const moves: Record<string, number> = ctrl
        ? { p: -1, n: 1 }
        : { up: -1, down: 1, pageup: -pageSize(), pagedown: pageSize() };
      if (name === 'escape') editor.close();
      else if (Object.hasOwn(moves, name)) drawNow(moves[name]);
      // Keys that come together, as pasted ones do, make one search.
      else waiting ??= setImmediate(drawNow, 0);
    };
    const quit = (): void => editor.close();
    let isOpen = true;
    editor.on('line', (line) =>
      queue(async () => {
        await results.update(line, 0, 1);
        chosen = results.hits[results.selected];
        quit();
      }),
    );
    editor.on('close', () => {
      isOpen = false;
      keyboard.off('keypress', onKey);
      screen.off('resize', redraw).write(LEAVE_SCREEN);
      process.off('SIGTERM', quit);
      if (keyboard !== process.stdin) keyboard.destroy();
      resolve(chosen);
    });
    // Without a listener, Ctrl+Z would stop the program with its screen still up.
    editor.on('SIGTSTP', redraw);
    process.on('SIGTERM', quit);
    keyboard.on('keypress', onKey);
    screen.on('resize', redraw).write(ENTER_SCREEN);
    redraw();
  });
}

function render(
  catalogue: Catalogue,
  results: Results,
  query: string,
  pageSize: number,
  explains: boolean,
): string[] {
  const { hits, selected, milliseconds } = results;
  const colour = usesColour(process.stderr);
  const quiet = (text: string): string => (colour ? dim(text) : text);
  const outcome = hits.length > 0 ? `${milliseconds.toFixed(1)} ms` : 'no matches';
  const status = [
    `${catalogue.size.toLocaleString('en')} items`,
    query.trim() ? outcome : 'type to search',
    KEYS_HELP,
  ];
  const first = selected - (selected % pageSize);
  const width = (process.stderr.columns || 80) - POINTER.length;
  const rows = formatHits(hits.slice(first, first + pageSize), catalogue, {
    width,
    colour,
  }).flatMap((line, at) => {
    if (first + at !== selected) return ' '.repeat(POINTER.length) + line;
    return [POINTER + line, ...(explains ? formatExplanation(hits[selected]).map(quiet) : [])];
  });
  return [quiet(`  ${status.join(' · ')}`), ...rows];
}

/** Standard input, unless the list came that way. */
function openKeyboard(): ReadStream {
  if (process.stdin.isTTY) return process.stdin;
  try {
    return new ReadStream(
      openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'),
    );
  } catch (cause) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      'Give a query, since there is no keyboard to type one on.',
      { cause },
    );
  }
}
