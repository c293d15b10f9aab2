// Tells which pieces of the merged engine can be evaluated in either order. In doubt they cannot.
// It takes the reading of a property to change nothing that other code can see.
import ts from 'typescript';
import {
  type Declaration,
  declarationOf,
  isCall,
  isReference,
  nameOf,
  nodesIn,
} from './declarations.js';
import { isAssigned } from './variables.js';

type Binding = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

const isBinding = (node: ts.Node): node is Binding =>
  ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);

/** Calls of the platform that change nothing. */
const ONLY_READS =
  /^Math\.(?!random)\w+$|\.(charCodeAt|codePointAt|has|includes|slice|startsWith|subarray)$/;

const namesIn = (root: ts.Node, fits: (name: ts.Identifier) => boolean): string[] =>
  nodesIn(root).flatMap((node) => (ts.isIdentifier(node) && fits(node) ? node.text : []));

export const isBound = (name: ts.Node): boolean =>
  isBinding(name.parent) && name.parent.name === name;

/** The parameters and variables that are declared anywhere in the node. */
export const boundIn = (node: ts.Node): string[] => namesIn(node, isBound);

function reads(reader: ts.Node, part: ts.Node): boolean {
  const bound = isBinding(part) ? boundIn(part.name) : [];
  return bound.length > 0 && namesIn(reader, isReference).some((name) => bound.includes(name));
}

/** The function whose own code has this node. */
export const functionOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

export class Effects {
  /** The variables at the top of the module that something assigns to. */
  readonly #changing: ReadonlySet<string>;
  /** The functions at the top of the module that change nothing. */
  readonly #readers = new Set<string>();

  constructor(declarations: readonly Declaration[]) {
    const assigned = new Set(declarations.flatMap((one) => namesIn(one, isAssigned)));
    this.#changing = new Set(declarations.map(nameOf).filter((name) => assigned.has(name)));
    for (let known = -1; known < this.#readers.size; ) {
      known = this.#readers.size;
      for (const one of declarations) {
        const value = ts.isVariableDeclaration(one) && one.initializer;
        if (!value || !ts.isArrowFunction(value) || assigned.has(nameOf(one))) continue;
        if (!ts.forEachChild(value, (part) => this.hasEffect(part))) this.#readers.add(nameOf(one));
      }
    }
  }

  /** Whether evaluating it may change something. */
  hasEffect(node: ts.Node): boolean {
    const callee = isCall(node) && node.expression.getText();
    return (
      !ts.isFunctionLike(node) &&
      ((callee !== false && !ONLY_READS.test(callee) && !this.#readers.has(callee)) ||
        isAssigned(node) ||
        ts.isSpreadElement(node) ||
        ts.isArrayBindingPattern(node) ||
        ts.isForOfStatement(node) ||
        ts.isThrowStatement(node) ||
        ts.isYieldExpression(node) ||
        ts.isAwaitExpression(node) ||
        ts.isTaggedTemplateExpression(node) ||
        !!ts.forEachChild(node, (child) => this.hasEffect(child)))
    );
  }

  /** Whether two arguments, variables or methods that stand side by side can change places. */
  commute(one: ts.Node, other: ts.Node): boolean {
    if (reads(one, other) || reads(other, one)) return false;
    const changes = this.hasEffect(one) || this.hasEffect(other);
    return !changes || this.isSteady(one) || this.isSteady(other);
  }

  /** It has no effect, and no effect of other code bears on it. */
  isSteady(node: ts.Node): boolean {
    if (isBinding(node)) {
      const { name, initializer } = node;
      // A call might run a closure that reads the variable before it is set.
      const isCaptured = (use: ts.Identifier): boolean =>
        use.text === name.getText() && functionOf(use) !== functionOf(node);
      return (
        ts.isIdentifier(name) &&
        !ts.isBindingElement(node) &&
        (!initializer || this.isSteady(initializer)) &&
        namesIn(functionOf(node) ?? node, isCaptured).length === 0
      );
    }
    if (ts.isIdentifier(node)) {
      const { text } = node;
      return !this.#changing.has(text) && !namesIn(declarationOf(node), isAssigned).includes(text);
    }
    return (
      ts.isArrowFunction(node) ||
      ts.isLiteralExpression(node) ||
      /^(this|\[\]|[-!]\d+|void 0)$/.test(node.getText())
    );
  }
}
