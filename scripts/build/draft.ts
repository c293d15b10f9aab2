// The text of a user's minified bundle, in a form that follows a changed choice without a new build.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { type Declaration, nameOf, nodesIn } from './declarations.js';
import { Arrangement } from './order.js';
import { type Printed, print, type Spelling, spell } from './printing.js';
import { Wording } from './wording.js';

/** All that the tuner may change. */
export interface Choices {
  order: readonly string[];
  /** By the mark of a property: its short name. */
  readonly names: Map<string, string>;
  readonly wording: Wording;
}

/** A letter that stands for an internal property. The engine's own text has none of this range. */
export const markOf = (index: number): string => String.fromCharCode(0x6000 + index);
export const MARK = /[\u6000-\u6fff]/g;

export const withPlainMarks = (code: string): string =>
  code.replace(/\\u(6[\dA-F]{3})/g, (_, digits) => markOf(Number.parseInt(digits, 16) - 0x6000));

/** A user's bundle of one export of the engine, as the choices now are. */
export function bundleOf(exported: string, choices: Choices, minifyIdentifiers = true): string {
  const contents = new Arrangement(choices.wording.write())
    .write(choices.order)
    .replace(MARK, (mark) => choices.names.get(mark) as string)
    .replace(/^export ?\{[^}]*\};?$/m, `export { ${exported} };`);
  const options = { minifySyntax: true, minifyWhitespace: true, minifyIdentifiers };
  const fixed = { stdin: { contents }, bundle: true, format: 'esm', write: false } as const;
  const define = { 'process.env.NODE_ENV': '"production"' };
  return buildSync({ ...options, ...fixed, define }).outputFiles[0].text;
}

/** Learns from a real bundle what the minifier calls things. */
function spellingOf(exported: string, choices: Choices): Spelling {
  const [named, minified] = [false, true].map(
    (minifies) => new Wording(bundleOf(exported, choices, minifies), new Map(), new Map()),
  );
  const [long, short] = [named, minified].map(({ module: { declarations } }) => [
    ...declarations.map(nameOf),
    ...declarations
      .flatMap(nodesIn)
      .flatMap((one) => (ts.isPrivateIdentifier(one) ? one.text : [])),
  ]);
  const letters: string[] = [];
  for (const word of minified.module.declarations.flatMap((one) => print(one, minified))) {
    if (typeof word !== 'string' && word.slot !== undefined) letters[word.slot] = word.name;
  }
  const globals = new Map(long.map((name, at) => [name, short[at]]));
  return { globals, letters, properties: choices.names };
}

/** What has been worked out of a declaration since it last changed. */
interface Entry {
  printed?: Printed | undefined;
  text?: string;
}

export class Draft {
  readonly #choices: Choices;
  readonly #spelling: Spelling;
  readonly #entries = new Map<Declaration, Entry>();
  readonly #pieces = new Map<string, string>();
  /** The names of the declarations that are no variables. */
  readonly #functions = new Set<string>();
  /** The declarations whose text is out of date. */
  readonly #stale = new Set<Declaration>();

  constructor(exported: string, choices: Choices) {
    this.#choices = choices;
    this.#spelling = spellingOf(exported, choices);
    for (const one of choices.wording.module.declarations.filter((one) => this.has(one))) {
      if (ts.isFunctionDeclaration(one)) this.#functions.add(nameOf(one));
      this.#set(one, {});
    }
  }

  has(declaration: Declaration): boolean {
    return this.#spelling.globals.has(nameOf(declaration));
  }

  /**
   * Takes note of a change to these declarations: to their wording, or else only to names. Gives the
   * function to call when the change is taken back.
   */
  follow(declarations: Iterable<Declaration>, isReworded: boolean): () => void {
    const before = [...declarations].flatMap((one) => {
      const entry = this.#entries.get(one);
      return entry ? [[one, entry] as const] : [];
    });
    for (const [one, { printed }] of before) this.#set(one, isReworded ? {} : { printed });
    return () => {
      for (const [one, entry] of before) this.#set(one, entry);
    };
  }

  #set(declaration: Declaration, entry: Entry): void {
    this.#entries.set(declaration, entry);
    this.#stale.add(declaration);
  }

  /** By the name of a declaration: its minified text, with a character for each byte. */
  get pieces(): ReadonlyMap<string, string> {
    for (const one of this.#stale) {
      const entry = this.#entries.get(one) as Entry;
      entry.printed ??= print(one, this.#choices.wording);
      entry.text ??= spell(entry.printed, this.#spelling);
      this.#pieces.set(nameOf(one), entry.text);
    }
    this.#stale.clear();
    return this.#pieces;
  }

  text(): string {
    const { pieces } = this;
    let text = '';
    let [inStatement, followsUsed] = [false, false];
    for (const name of this.#choices.order) {
      const piece = pieces.get(name);
      if (piece) {
        const isVariable = !this.#functions.has(name);
        // A bundler starts a new statement after a declaration that it drops.
        if (inStatement && isVariable && followsUsed) text += `,${piece}`;
        else text += `${inStatement ? ';' : ''}${isVariable ? 'var ' : ''}${piece}`;
        inStatement = isVariable;
      }
      followsUsed = !!piece;
    }
    return text;
  }

  /** The gzipped size. */
  size(): number {
    return gzipSync(Buffer.from(this.text(), 'latin1')).length;
  }
}
