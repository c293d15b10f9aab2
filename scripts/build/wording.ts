// How the merged engine's declarations are written: with which parts moved, and in which forms.
import ts from 'typescript';
import { type Layout, layoutOf, type Module, parse, statementOf } from './declarations.js';
import { Effects } from './effects.js';
import { type Form, findForms, INNER_BLOCK } from './forms.js';
import { type Freedom, findFreedoms } from './parts.js';
import type { Table } from './tables.js';

export class Wording {
  readonly module: Module;
  readonly freedoms: ReadonlyMap<string, Freedom>;
  readonly forms: ReadonlyMap<string, Form>;
  /** By the key of a freedom: the order of its parts. */
  readonly places = new Map<string, readonly number[]>();
  /** By place: the part that stands there. */
  readonly #moves = new Map<ts.Node, ts.Node>();
  /** By node: its second form, where that is taken. */
  readonly #reformed = new Map<ts.Node, Layout>();

  /** It follows the tables as far as that is safe. */
  constructor(code: string, parts: Table, forms: Table) {
    this.module = parse(code);
    const effects = new Effects(this.module.declarations);
    this.freedoms = findFreedoms(this.module, effects);
    this.forms = findForms(this.module, effects);
    for (const [key, freedom] of this.freedoms) this.move(key, freedom.settle(parts.get(key)));
    for (const key of this.forms.keys()) if (forms.has(key)) this.flip(key);
  }

  move(key: string, places: readonly number[]): void {
    this.places.set(key, places);
    for (const list of (this.freedoms.get(key) as Freedom).lists)
      for (const [to, from] of places.entries()) this.#moves.set(list[to], list[from]);
  }

  /** Changes from one form to the other. */
  flip(key: string): void {
    const { node, layout } = this.forms.get(key) as Form;
    if (!this.#reformed.delete(node)) this.#reformed.set(node, layout);
  }

  /** The keys of the second forms that are taken. */
  flipped(): string[] {
    return [...this.forms].flatMap(([key, { node }]) => (this.#reformed.has(node) ? key : []));
  }

  partAt(place: ts.Node): ts.Node {
    return this.#moves.get(place) ?? place;
  }

  layoutOf(node: ts.Node): Layout {
    const layout = this.#reformed.get(node) ?? layoutOf(node);
    if (!ts.isBlock(node)) return layout;
    const inner = node.statements.filter((one) => this.#reformed.get(one)?.[0] === INNER_BLOCK);
    return [...layout, ...inner.map(() => '}')];
  }

  /** The module's code. */
  write(): string {
    // The spaces keep a moved part from running into a keyword.
    const textOf = (place: string | ts.Node): string => {
      if (typeof place === 'string') return place;
      const node = this.partAt(place);
      const text = this.layoutOf(node).map(textOf).join('');
      return node !== place || this.#reformed.has(node) ? ` ${text} ` : text;
    };
    const { declarations, exports } = this.module;
    return [...declarations.map((one) => statementOf(one, textOf(one))), exports].join('\n');
  }
}
