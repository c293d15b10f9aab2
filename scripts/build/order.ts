// Puts the merged engine's declarations in the order of order.txt, in which like stands near like,
// since gzip codes a near repeat in fewer bits. tune.ts writes that file.
import ts from 'typescript';
import {
  type Declaration,
  isCall,
  isReference,
  nameOf,
  parse,
  rewriteChildren,
  statementOf,
} from './declarations.js';

/** A module whose declarations can be written in any order that sets each before its use. */
export class Arrangement {
  readonly #statements = new Map<string, string>();
  readonly #needs = new Map<string, ReadonlySet<string>>();
  readonly #exports: string;

  constructor(code: string) {
    const { declarations, exports } = parse(code);
    const byName = new Map(declarations.map((one) => [nameOf(one), one]));
    for (const [name, one] of byName) {
      const value = ts.isVariableDeclaration(one) && one.initializer;
      this.#statements.set(name, statementOf(one, markedPure(one)));
      this.#needs.set(name, value ? needsOf(value, byName) : new Set());
    }
    this.#exports = exports;
  }

  /** Those of the names that the module has, each after the ones that it needs. */
  settle(names: Iterable<string>): string[] {
    const seen = new Set<string>();
    const settled: string[] = [];
    const place = (name: string): void => {
      const needs = this.#needs.get(name);
      if (!needs || seen.has(name)) return;
      seen.add(name);
      needs.forEach(place);
      settled.push(name);
    };
    for (const name of names) place(name);
    return settled;
  }

  /** The module's code. What the order does not name comes last. */
  write(order: readonly string[]): string {
    const names = this.settle([...order, ...this.#statements.keys()]);
    return [...names.map((name) => this.#statements.get(name)), this.#exports].join('\n');
  }
}

type ByName = ReadonlyMap<string, Declaration>;

/** The names that must be set before an expression is evaluated. */
function needsOf(expression: ts.Node, byName: ByName): Set<string> {
  const [needs, run] = [new Set<string>(), new Set<Declaration>()];
  function visit(node: ts.Node, mayRun: boolean): void {
    const named = isReference(node) && byName.get(node.text);
    if (named) needs.add(nameOf(named));
    if (named && mayRun && !run.has(named)) {
      run.add(named);
      visit(named, true);
    }
    if (!mayRun && (ts.isFunctionLike(node) || ts.isClassElement(node))) return;
    const callee = isCall(node) && byName.get(node.expression.getText());
    const calls = isCall(node) && !(callee && onlyBuilds(callee, byName));
    ts.forEachChild(node, (child) => visit(child, mayRun || calls));
  }
  visit(expression, false);
  return needs;
}

/** An arrow that gives a function, or an object of its own arguments. It runs and reads nothing else. */
function onlyBuilds(declaration: Declaration, byName: ByName): boolean {
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer;
  const isInert = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) ||
    !(
      isCall(node) ||
      (isReference(node) && byName.has(node.text)) ||
      ts.forEachChild(node, (child) => !isInert(child))
    );
  return !!value && ts.isArrowFunction(value) && isInert(value.body);
}

/** A bundler drops an unused value that a call makes only if the call is marked. */
function markedPure(node: ts.Node): string {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return node.getText();
  return (isCall(node) ? '/* @__PURE__ */ ' : '') + rewriteChildren(node, markedPure);
}
