// Finds the parts of the merged engine's declarations that may change places: methods, the variables
// of one statement or pattern, the fields that a constructor sets, the arguments of `Math.min` and
// `Math.max`, and the parameters of a function that is only ever called by its name.
// A minifier names variables by their place, so their order decides how alike two functions' texts are.
import ts from 'typescript';
import {
  type Declaration,
  isCall,
  type Module,
  nameOf,
  nodesIn,
  referencesIn,
} from './declarations.js';
import type { Effects } from './effects.js';

/** Lists that must all be put in the same order, such as parameters and each call's arguments. */
export type Lists = readonly (readonly ts.Node[])[];

/** By a key for parts.txt. */
export function findParts(declarations: readonly Declaration[]): Map<string, Lists> {
  const references = referencesIn(declarations);
  const parts = new Map<string, Lists>();
  for (const one of declarations) {
    const name = nameOf(one);
    for (const [rank, list] of nodesIn(one).flatMap(variableListsAt).entries())
      parts.set(`${name}.${rank}`, [list]);
    for (const [rank, call] of nodesIn(one).filter(isMinOrMax).entries())
      parts.set(`${name}.extreme${rank}`, [call.arguments]);
    const value = (ts.isVariableDeclaration(one) && one.initializer) || one;
    const isClass = ts.isClassExpression(value);
    if (isClass) parts.set(`${name}.methods`, [value.members.filter(ts.isFunctionLike)]);
    const maker = isClass && value.members.find(ts.isConstructorDeclaration);
    if (maker && !value.heritageClauses) parts.set(`${name}.fields`, fieldsOf(maker));
    // A class or a function expression may reach itself by other ways than this name.
    if (isClass && (value.name || /new this\b|this\.constructor/.test(value.getText()))) continue;
    const callee = isClass ? maker : value;
    if (!callee || !ts.isFunctionLike(callee)) continue;
    if (ts.isFunctionExpression(callee) && callee.name) continue;
    const given = (references.get(name) ?? []).map(argumentsAt);
    parts.set(name, [callee.parameters, ...given]);
  }
  return parts;
}

function variableListsAt(node: ts.Node): Lists {
  const list = ts.isVariableDeclarationList(node)
    ? node.declarations
    : ts.isObjectBindingPattern(node) && node.elements;
  return list && list.length > 1 ? [list] : [];
}

const isMinOrMax = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && /^Math\.(min|max)$/.test(node.expression.getText());

/** The internal fields that a constructor sets before any code can see its object, and their values. */
function fieldsOf(maker: ts.ConstructorDeclaration): Lists {
  const [fields, values]: ts.Node[][] = [[], []];
  for (const step of maker.body?.statements.flatMap(stepsOf) ?? []) {
    const seesObject = /\bthis\b/.test(step.getText());
    if (!seesObject && fields.length === 0) continue;
    if (!ts.isBinaryExpression(step) || !/^this\.. ?=(?!=)/.test(step.getText())) break;
    const { left, right } = step;
    // A function that is only stored does not run yet.
    if (!ts.isArrowFunction(right) && /\bthis\b/.test(right.getText())) break;
    if (fields.some((one) => one.getText() === left.getText())) break;
    fields.push(left);
    values.push(right);
  }
  return [fields.map((one) => (one as ts.PropertyAccessExpression).name), values];
}

/** What a statement does, one thing after the other. */
function stepsOf(node: ts.Node): ts.Node[] {
  if (ts.isExpressionStatement(node)) return stepsOf(node.expression);
  const isSequence = ts.isBinaryExpression(node) && node.operatorToken.getText() === ',';
  return isSequence ? [node.left, node.right].flatMap(stepsOf) : [node];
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
export function findFreedoms(
  { declarations, exported }: Module,
  effects: Effects,
): Map<string, Freedom> {
  const freedoms = [...findParts(declarations)]
    .filter(([key]) => !exported.has(key))
    .map(([key, lists]) => [key, new Freedom(lists, effects)] as const);
  return new Map(freedoms.filter(([, { size }]) => size > 0));
}
