// The text of a user's minified bundle, in a form that follows a changed choice without a new build.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import {
  declarationOf,
  isReference,
  nameOf,
  nodesIn,
  parse,
  rewriteChildren,
} from './declarations.js';
import { isBinding, isBound } from './effects.js';
import { findParts, type Lists, movesOf } from './parts.js';

/** All that the tuner may change. */
export interface Choices {
  order: readonly string[];
  /** By the mark of a property: its short name. */
  readonly names: Map<string, string>;
  /** By key: the order of the parts. */
  readonly places: Map<string, readonly number[]>;
}

/** A letter that stands for an internal property. The engine's own text has none of this range. */
export const markOf = (index: number): string => String.fromCharCode(0x6000 + index);
const MARK = /[\u6000-\u6fff]/g;
/** A minifier writes `{e:e}` as `{e}`. */
const MARK_WITH_VALUE = /\b[a-z]+([\u6000-\u6fff])(?::(\w+)(?=[,}=]))?/gi;

export const withPlainMarks = (code: string): string =>
  code.replace(/\\u(6[\dA-F]{3})/g, (_, digits) => markOf(Number.parseInt(digits, 16) - 0x6000));

/** The list of parameters or variables that has this part, and the code that can see them. */
function scopeOf(part: ts.Node): { list: readonly ts.Node[]; scope: ts.Node } {
  const { parent } = part;
  if (ts.isBindingElement(part)) return scopeOf(parent.parent);
  if (ts.isFunctionLike(parent)) return { list: parent.parameters, scope: parent };
  const scope = ts.isVariableStatement(parent.parent) ? parent.parent.parent : parent.parent;
  return { list: ts.isVariableDeclarationList(parent) ? parent.declarations : [part], scope };
}

export class Draft {
  /** By the name of a declaration: its minified text. */
  readonly pieces = new Map<string, string>();
  readonly #choices: Choices;
  readonly #names: Map<ts.Node, string>;
  readonly #parts: Map<string, Lists>;
  /** By declaration: its text, split into plain text, a mark, its value if any, and so on. */
  readonly #marked = new Map<ts.Node, string[]>();
  /** By mark: the declarations that have it. */
  readonly #holders = new Map<string, Set<ts.Node>>();
  readonly #moves = new Map<ts.Node, ts.Node>();
  readonly #renamed = new Map<ts.Node, string>();
  /** The nodes that have a moved or renamed one in them. */
  readonly #opened = new Set<ts.Node>();

  /** The code is that of the merged engine with marks, and with its parts as in the source. */
  constructor(code: string, exported: string, choices: Choices) {
    // The names stay beside the marks, as a minifier chooses its letters by how common they are.
    const contents = code
      .replace(MARK, (mark) => choices.names.get(mark) + mark)
      .replace(/^export \{[^}]*\};?$/m, `export { ${exported} };`);
    const [named, minified] = [false, true].map((minifyIdentifiers) => {
      const options = { minifySyntax: true, minifyWhitespace: true, minifyIdentifiers };
      const fixed = { stdin: { contents }, bundle: true, format: 'esm', write: false } as const;
      const define = { 'process.env.NODE_ENV': '"production"' };
      const [{ text }] = buildSync({ ...options, ...fixed, define }).outputFiles;
      return parse(withPlainMarks(text)).declarations;
    });
    this.#choices = choices;
    this.#names = new Map(minified.map((one, at) => [one, nameOf(named[at])]));
    this.#parts = findParts(minified, named.map(nameOf));
    for (const one of minified) {
      for (const mark of one.getText().match(MARK) ?? [])
        this.#holders.set(mark, (this.#holders.get(mark) ?? new Set<ts.Node>()).add(one));
    }
    for (const key of choices.places.keys()) this.#move(key);
    for (const one of minified) this.#write(one);
  }

  /** Whether the bundle has this mark, or the parts of this key. */
  has(choice: string): boolean {
    return this.#holders.has(choice) || this.#parts.has(choice);
  }

  /** Brings the text up to date after a change to the choices for these marks or keys. */
  follow(changed: readonly string[]): void {
    const holders = new Set(changed.flatMap((mark) => [...(this.#holders.get(mark) ?? [])]));
    for (const one of holders) this.#spell(one);
    for (const key of changed) for (const one of this.#move(key)) this.#write(one);
  }

  /** The gzipped size. */
  size(): number {
    const { pieces } = this;
    // A bundler starts a new statement after a declaration that it drops.
    const texts = this.#choices.order.map((name, at, order) =>
      pieces.has(name) ? (pieces.has(order[at - 1]) ? ',' : ';var ') + pieces.get(name) : '',
    );
    return gzipSync(Buffer.from(texts.join(''), 'latin1')).length;
  }

  /** Gives the declarations whose text this changes. */
  #move(key: string): Set<ts.Node> {
    const [lists, places] = [this.#parts.get(key), this.#choices.places.get(key)];
    // Now and then a minifier merges or drops variables, and the lists are not those of the source.
    if (!lists || !places || lists[0].length < places.length) return new Set();
    for (const [to, from] of movesOf(lists, places)) this.#moves.set(this.#open(to), from);
    if (isBinding(lists[0][0])) this.#reletter(lists[0][0]);
    return new Set(lists.map(([first]) => declarationOf(first)));
  }

  /** Gives the variables of a part's list the same letters as before, in their new order. */
  #reletter(part: ts.Node): void {
    const { list, scope } = scopeOf(part);
    const lettersOf = (place: ts.Node, moves?: Map<ts.Node, ts.Node>): string[] => {
      const node = moves?.get(place) ?? place;
      if (!isBinding(node)) return [];
      const { name } = node;
      return ts.isIdentifier(name)
        ? [name.text]
        : name.elements.flatMap((one) => lettersOf(one, moves));
    };
    const letters = list.flatMap((one) => lettersOf(one));
    const moved = list.flatMap((one) => lettersOf(one, this.#moves));
    for (const node of nodesIn(scope).filter(ts.isIdentifier)) {
      const at = moved.indexOf(node.text);
      if (at >= 0 && (isBound(node) || isReference(node)))
        this.#renamed.set(this.#open(node), letters[at]);
    }
  }

  #open(node: ts.Node): ts.Node {
    for (let outer = node.parent; outer && !this.#opened.has(outer); outer = outer.parent)
      this.#opened.add(outer);
    return node;
  }

  #write(declaration: ts.Node): void {
    const textOf = (place: ts.Node): string => {
      const node = this.#moves.get(place) ?? place;
      if (this.#opened.has(node)) return rewriteChildren(node, textOf);
      return this.#renamed.get(node) ?? node.getText();
    };
    const marked = textOf(declaration).split(MARK_WITH_VALUE);
    // Copies with one byte for each letter are quicker to join.
    this.#marked.set(
      declaration,
      marked.map((text, at) =>
        at % 3 === 1 || !text ? text : Buffer.from(text).toString('latin1'),
      ),
    );
    this.#spell(declaration);
  }

  #spell(declaration: ts.Node): void {
    const marked = this.#marked.get(declaration) as string[];
    let [text] = marked;
    for (let at = 1; at < marked.length; at += 3) {
      const [letter, value] = [this.#choices.names.get(marked[at]), marked[at + 1]];
      const isShorthand = value === letter && !marked[at - 1].endsWith('.');
      text += letter + (value && !isShorthand ? `:${value}` : '') + marked[at + 2];
    }
    this.pieces.set(this.#names.get(declaration) as string, text);
  }
}
