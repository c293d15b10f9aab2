// Finds the parts of the merged engine's declarations that may change places: methods, the variables
// of one statement or pattern, and the parameters of a function that is only ever called by its name.
// A minifier names variables by their place, so their order decides how alike two functions' texts are.
import ts from 'typescript';
import {
  type Declaration,
  isCall,
  type Module,
  nameOf,
  nodesIn,
  parse,
  referencesIn,
  rewriteChildren,
  statementOf,
} from './declarations.js';
import { Effects } from './effects.js';
import type { Table } from './tables.js';

/** Lists that must all be put in the same order, such as parameters and each call's arguments. */
export type Lists = readonly (readonly ts.Node[])[];

/** By a key for parts.txt. The names are those of the declarations before any minifier. */
export function findParts(
  declarations: readonly Declaration[],
  names = declarations.map(nameOf),
): Map<string, Lists> {
  const references = referencesIn(declarations);
  const parts = new Map<string, Lists>();
  for (const [at, one] of declarations.entries()) {
    for (const [rank, list] of nodesIn(one).flatMap(variableListsAt).entries())
      parts.set(`${names[at]}.${rank}`, [list]);
    const value = (ts.isVariableDeclaration(one) && one.initializer) || one;
    const isClass = ts.isClassExpression(value);
    if (isClass) parts.set(`${names[at]}.methods`, [value.members.filter(ts.isFunctionLike)]);
    // A class or a function expression may reach itself by other ways than this name.
    if (isClass && (value.name || /new this\b|this\.constructor/.test(value.getText()))) continue;
    const callee = isClass ? value.members.find(ts.isConstructorDeclaration) : value;
    if (!callee || !ts.isFunctionLike(callee) || ts.isFunctionExpression(callee)) continue;
    const given = (references.get(nameOf(one)) ?? []).map(argumentsAt);
    parts.set(names[at], [callee.parameters, ...given]);
  }
  return parts;
}

function variableListsAt(node: ts.Node): Lists {
  const list = ts.isVariableDeclarationList(node)
    ? node.declarations
    : ts.isObjectBindingPattern(node) && node.elements;
  return list && list.length > 1 ? [list] : [];
}

/** None if the function is passed on, which leaves no parameter free to move. */
function argumentsAt(name: ts.Node): readonly ts.Node[] {
  const { parent } = name;
  return (isCall(parent) && parent.expression === name && parent.arguments) || [];
}

/** How many parts come before a spread or a rest. A function that reads `arguments` has none. */
function countPlain(list: readonly ts.Node[]): number {
  const end = list.findIndex(
    (part) =>
      part.getText().startsWith('...') ||
      (ts.isParameter(part) && /\barguments\b/.test(part.parent.getText())),
  );
  return end < 0 ? list.length : end;
}

/** The orders in which the first parts of some lists do what they do in the source's order. */
export class Freedom {
  readonly lists: Lists;
  /** For each part, the earlier ones that must stay before it. */
  readonly #needs: readonly (readonly number[])[];

  constructor(lists: Lists, effects: Effects) {
    const places = [...Array(Math.min(...lists.map(countPlain))).keys()];
    this.lists = lists;
    this.#needs = places.map((at) =>
      places.slice(0, at).filter((to) => !lists.every((all) => effects.commute(all[to], all[at]))),
    );
  }

  /** The number of pairs that may change places. */
  get size(): number {
    return this.#needs.reduce((sum, { length }, at) => sum + at - length, 0);
  }

  /** The wished order, with each part after those that it needs. What it does not name comes last. */
  settle(wished: readonly (number | string)[] = []): number[] {
    const settled = new Set<number>();
    const place = (at: number): void => {
      if (settled.has(at) || !this.#needs[at]) return;
      this.#needs[at].forEach(place);
      settled.add(at);
    };
    for (const at of [...wished, ...this.#needs.keys()]) place(Number(at));
    return [...settled];
  }
}

/** By key: the parts that have more than one safe order. */
export function findFreedoms({ declarations, exported }: Module): Map<string, Freedom> {
  const effects = new Effects(declarations);
  const freedoms = [...findParts(declarations)]
    .filter(([key]) => !exported.has(key))
    .map(([key, lists]) => [key, new Freedom(lists, effects)] as const);
  return new Map(freedoms.filter(([, { size }]) => size > 0));
}

/** Each part that gives up its place, with the one that takes it. */
export const movesOf = (lists: Lists, places: readonly number[]): [ts.Node, ts.Node][] =>
  lists.flatMap((list) => places.map((from, to): [ts.Node, ts.Node] => [list[to], list[from]]));

/** The same module with its parts in the order of the table, as far as that is safe. */
export function orderParts(code: string, table: Table): string {
  const module = parse(code);
  const moves = new Map(
    [...findFreedoms(module)].flatMap(([key, one]) =>
      movesOf(one.lists, one.settle(table.get(key))),
    ),
  );
  const textOf = (node: ts.Node): string => rewriteChildren(moves.get(node) ?? node, textOf);
  return [...module.declarations.map((one) => statementOf(one, textOf(one))), module.exports].join(
    '\n',
  );
}
