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

export const isBinding = (node: ts.Node): node is Binding =>
  ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);

const isMath = (node: ts.CallExpression | ts.NewExpression): boolean =>
  /^Math\.(?!random)\w+$/.test(node.expression.getText());

export const hasEffect = (node: ts.Node): boolean =>
  !ts.isFunctionLike(node) &&
  ((isCall(node) && !isMath(node)) ||
    isAssigned(node) ||
    ts.isSpreadElement(node) ||
    ts.isArrayBindingPattern(node) ||
    ts.isYieldExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    !!ts.forEachChild(node, hasEffect));

const namesIn = (root: ts.Node, fits: (name: ts.Identifier) => boolean): string[] =>
  nodesIn(root).flatMap((node) => (ts.isIdentifier(node) && fits(node) ? node.text : []));

export const isBound = (name: ts.Node): boolean =>
  isBinding(name.parent) && name.parent.name === name;

function reads(reader: ts.Node, part: ts.Node): boolean {
  const bound = isBinding(part) ? namesIn(part.name, isBound) : [];
  return bound.length > 0 && namesIn(reader, isReference).some((name) => bound.includes(name));
}

/** The function whose own code has this node. */
export const functionOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

export class Effects {
  /** The variables at the top of the module that something assigns to. */
  readonly #changing: ReadonlySet<string>;

  constructor(declarations: readonly Declaration[]) {
    const assigned = new Set(declarations.flatMap((one) => namesIn(one, isAssigned)));
    this.#changing = new Set(declarations.map(nameOf).filter((name) => assigned.has(name)));
  }

  /** Whether two arguments, variables or methods that stand side by side can change places. */
  commute(one: ts.Node, other: ts.Node): boolean {
    if (reads(one, other) || reads(other, one)) return false;
    return !(hasEffect(one) || hasEffect(other)) || this.isSteady(one) || this.isSteady(other);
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
