// Rewrites of the merged engine that always gain, and that a user's minifier does not make.
import ts from 'typescript';
import {
  declarationOf,
  inPlaceOf,
  isReference,
  nameOf,
  nodesIn,
  parse,
  rewriteChildren,
  statementOf,
} from './declarations.js';
import { Effects, functionOf } from './effects.js';
import { isAssigned, isCalled } from './variables.js';

/** A class that names itself, whose own name would take the first letter from all its methods. */
const namesItself = (node: ts.Node | undefined): node is ts.ClassExpression & { name: ts.Node } =>
  !!node &&
  ts.isClassExpression(node) &&
  !!node.name &&
  !node.members.some((one) => !ts.isFunctionLike(one) && /^static\b/.test(one.getText()));

/** `a ??= b, a`, which needs no second `a`. */
function repeatsAssigned(node: ts.BinaryExpression, effects: Effects): boolean {
  const isSequence = (one: ts.Node): one is ts.BinaryExpression =>
    ts.isBinaryExpression(one) && one.operatorToken.getText() === ',';
  if (!isSequence(node) || effects.hasEffect(node.right)) return false;
  const last = isSequence(node.left) ? node.left.right : node.left;
  return (
    ts.isBinaryExpression(last) &&
    last.operatorToken.getText() === '??=' &&
    last.left.getText() === node.right.getText()
  );
}

/** The one use of a local variable, if its value can just as well be worked out there. */
function onlyUseOf(variable: ts.VariableDeclaration, effects: Effects): ts.Node | undefined {
  const { name, initializer } = variable;
  const block = variable.parent.parent.parent;
  if (!ts.isVariableStatement(variable.parent.parent) || !ts.isBlock(block)) return undefined;
  if (!ts.isIdentifier(name) || !initializer || effects.hasEffect(initializer)) return undefined;
  const nodes = nodesIn(block);
  const [use, another] = nodes.filter((one) => isReference(one) && one.text === name.text);
  if (!use || another || use.pos < variable.end || isAssigned(use) || isCalled(use))
    return undefined;
  const isDeferred = (outer: ts.Node): boolean =>
    outer.pos >= variable.end &&
    (ts.isIterationStatement(outer, false) ||
      ts.isObjectBindingPattern(outer) ||
      ts.isArrayBindingPattern(outer) ||
      ts.isTryStatement(outer));
  if (functionOf(use) !== functionOf(variable) || ts.findAncestor(use, isDeferred))
    return undefined;
  const between = nodes.filter(({ pos, end }) => pos >= variable.end && end <= use.pos);
  return between.some((one) => effects.hasEffect(one)) ? undefined : use;
}

export function simplify(code: string): string {
  const { declarations, exports } = parse(code);
  const effects = new Effects(declarations);
  /** By the use of a variable that is written out: its value. */
  const values = new Map<ts.Node, ts.Node>();
  const dropped = new Set<ts.Node>();
  for (const variable of declarations.flatMap(nodesIn).filter(ts.isVariableDeclaration)) {
    const use = onlyUseOf(variable, effects);
    if (!use) continue;
    values.set(use, variable.initializer as ts.Node);
    dropped.add(variable);
  }

  function textOf(node: ts.Node): string {
    const value = values.get(node);
    if (value) return inPlaceOf(node, textOf(value));
    if (ts.isVariableDeclarationList(node) && node.declarations.some((one) => dropped.has(one))) {
      const kept = node.declarations.filter((one) => !dropped.has(one));
      return kept.length > 0 ? `let ${kept.map(textOf)}` : '';
    }
    if (ts.isBinaryExpression(node) && repeatsAssigned(node, effects)) return textOf(node.left);
    if (ts.isIdentifier(node)) {
      const { name, initializer } = declarationOf(node) as ts.VariableDeclaration;
      if (namesItself(initializer) && node.text === initializer.name.getText())
        return isReference(node) ? name.getText() : '';
    }
    return rewriteChildren(node, textOf);
  }
  // As a variable, a generator shares the `var` of its neighbours.
  const statements = declarations.map((one) =>
    ts.isFunctionDeclaration(one) && one.asteriskToken
      ? `var ${nameOf(one)} = ${rewriteChildren(one, (part) => (part === one.name ? '' : textOf(part)))};`
      : statementOf(one, textOf(one)),
  );
  return [...statements, exports].join('\n');
}
