// Finds where a value of one type is taken as another. TypeScript's types are structural, so only
// such a flow tells that two types describe the same objects.
import ts from 'typescript';
import { HOLDING, OPAQUE, type Types } from './types.js';

export type Flow = (source: ts.Type, target: ts.Type) => void;

/** Generic calls that reach properties by strings, which their types do not show. */
const REFLECTION = /^(Reflect\.|Object\.(define|setPrototypeOf|fromEntries)|Proxy$)/;

/** Reports the flows at one node. */
export function flowsAt(node: ts.Node, types: Types, flow: Flow): void {
  const { checker } = types;
  if (isValue(node)) flowsOfValue(node, types, flow);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) flowsOfCall(node, types, flow);
  if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) {
    // A step of a search gets back what it yields, once that has settled.
    const inner = withoutParentheses(node.expression);
    const yielded = ts.isYieldExpression(inner) && inner.expression;
    const [source, target] = [types.at(yielded || inner), types.at(node)];
    // To pick a member of a union is not to take the other members as it.
    const picks = source.isUnion() && source.types.includes(target);
    if (!picks) flow(yielded ? types.awaited(source) : source, target);
    // There is no telling what a type parameter stands for.
    if (target.flags & ts.TypeFlags.Instantiable && !source.isUnion()) {
      flow(target, checker.getUnknownType());
    }
  }
  if (ts.isSpreadAssignment(node)) flow(types.at(node.expression), types.at(node.parent));
  if (ts.isHeritageClause(node)) {
    for (const base of node.types) flow(types.at(node.parent), types.at(base));
  }
  if (ts.isTypePredicateNode(node) && node.type) {
    flow(types.at(node.parameterName), types.at(node.type));
  }
  if (ts.isForInStatement(node)) flow(types.at(node.expression), checker.getUnknownType());
  // Callers see a function's overloads, and its body sees other types.
  if ((ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body) {
    const signature = checker.getSignatureFromDeclaration(node);
    for (const type of signature ? types.partsOf(signature) : [])
      flow(type, checker.getUnknownType());
  }
}

function flowsOfValue(node: ts.Expression, types: Types, flow: Flow): void {
  const { checker } = types;
  const { parent } = node;
  const expected = !isOnlyPassedOn(node) && checker.getContextualType(node);
  if (expected && expected.flags & HOLDING) {
    const comesBack = ts.isYieldExpression(parent) && expected.flags & OPAQUE;
    if (!comesBack) flow(types.at(node), expected);
  }
  // The checker may merge the types of alternatives, elements or results into one of them.
  if (isAlternative(node)) flow(types.at(node), types.at(parent));
  if (ts.isArrayLiteralExpression(parent) && !checker.isTupleType(types.at(parent))) {
    flow(types.at(node), types.at(parent).getNumberIndexType() ?? checker.getUnknownType());
  }
  if (ts.isReturnStatement(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike) as ts.SignatureDeclaration;
    const result = !owner.type && checker.getSignatureFromDeclaration(owner)?.getReturnType();
    if (result) flow(types.awaited(types.at(node)), types.awaited(result));
  }
}

function flowsOfCall(call: ts.CallExpression | ts.NewExpression, types: Types, flow: Flow): void {
  const { checker } = types;
  const callee = call.expression.getText();
  for (const argument of call.arguments ?? []) {
    if (REFLECTION.test(callee)) flow(types.at(argument), checker.getUnknownType());
    if (callee !== 'Object.assign') continue;
    flow(types.at(call), types.at(argument));
    // Only a literal shows which properties are overwritten, but in a new object none has been read.
    const isPlain =
      ts.isObjectLiteralExpression(argument) && !argument.properties.some(ts.isSpreadAssignment);
    const target = call.arguments?.[0] as ts.Expression;
    if (!isPlain && argument !== target && !ts.isObjectLiteralExpression(target))
      flow(types.at(argument), checker.getUnknownType());
  }
  const signature = checker.getResolvedSignature(call);
  const declaration = signature?.declaration as ts.SignatureDeclaration | undefined;
  if (!signature || !declaration || declaration.getSourceFile().isDeclarationFile) return;
  const given = checker.getTypeArgumentsForResolvedSignature(signature);
  const parameters = checker.getSignatureFromDeclaration(declaration)?.typeParameters ?? [];
  for (const [at, parameter] of parameters.entries()) flow(given?.[at] ?? parameter, parameter);
}

const withoutParentheses = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;

const isValue = (node: ts.Node): node is ts.Expression =>
  ts.isExpression(node) &&
  !ts.isLiteralExpression(node) &&
  (ts.isShorthandPropertyAssignment(node.parent) ||
    (node.parent as ts.NamedDeclaration).name !== node);

function isAlternative(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = ts.tokenToString(parent.operatorToken.kind);
  return operator === '??' || operator === '||' || (operator === '&&' && parent.right === node);
}

/** Whether the type that is expected here says nothing of what becomes of the value. */
function isOnlyPassedOn(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression.getText() === 'Array.isArray';
  if (ts.isYieldExpression(parent)) return !!parent.asteriskToken && isOnlyPassedOn(parent);
  if (ts.isArrayLiteralExpression(parent) || ts.isAwaitExpression(parent)) {
    return isOnlyPassedOn(parent);
  }
  return (
    isAlternative(node) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isVariableDeclaration(parent) && !parent.type)
  );
}
