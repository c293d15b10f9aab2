// Finds the places in the merged engine that have a second form, which does the same. A minifier gives
// a variable the first letter that no scope around it has, so two of the forms only change letters.
import ts from 'typescript';
import {
  isReference,
  type Layout,
  layoutOf,
  type Module,
  nameOf,
  nodesIn,
} from './declarations.js';
import { boundIn, type Effects } from './effects.js';

/** A parameter that nothing reads. */
export const SPARE = 'spare$';
/** Opens a block that ends with the one around it. */
export const INNER_BLOCK = ' {';

/** `+` is missing, since it may join strings. */
const MIRRORED: Record<string, string> = {
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
  '==': '==',
  '!=': '!=',
  '===': '===',
  '!==': '!==',
  '*': '*',
  '&': '&',
  '|': '|',
  '^': '^',
};
/** The operators of each string bind equally tightly. */
const PEERS = ['< > <= >= in instanceof', '== != === !==', '* / %', '&', '|', '^'];
/** A minifier puts these on the right of a test for equality. */
const CONSTANT = /^(["\d.]|[-!]\d|void 0$|null$)/;
const OWN_CONTEXT = /\b(this|super|arguments)\b/;
const MAX_PARAMETERS = 3;

export interface Form {
  readonly node: ts.Node;
  readonly layout: Layout;
}

/** `b > a` for `a < b`. */
function mirrored(node: ts.Node, effects: Effects): Layout | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  const peers = PEERS.map((one) => one.split(' ')).find((one) => one.includes(operator));
  const isChain = ts.isBinaryExpression(left) && peers?.includes(left.operatorToken.getText());
  const isUndone = /^[=!]/.test(operator) && CONSTANT.test(right.getText());
  if (!MIRRORED[operator] || isChain || isUndone || !effects.commute(left, right)) return undefined;
  return [right, MIRRORED[operator], left];
}

/** One more parameter, which moves the function's variables on by a letter. */
function padded(node: ts.Node): Layout | undefined {
  if (!ts.isArrowFunction(node) || node.modifiers) return undefined;
  const { parameters, body } = node;
  if (parameters.length > MAX_PARAMETERS || ts.hasRestParameter(node)) return undefined;
  if (boundIn(body).length === 0) return undefined;
  if (parameters.length === 0) return [SPARE, '=>', body];
  return ['(', ...parameters.flatMap((one) => [one, ',']), SPARE, ')=>', body];
}

/** A block around the last statements of another, which leaves their letters to the earlier ones. */
function enclosed(node: ts.Node): Layout | undefined {
  if (!ts.isVariableStatement(node) || !ts.isBlock(node.parent)) return undefined;
  const { statements } = node.parent;
  const at = statements.indexOf(node);
  const rest = statements.slice(at);
  if (rest.some((one) => ts.isFunctionDeclaration(one) || ts.isClassDeclaration(one)))
    return undefined;
  const later = rest
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ name }) => boundIn(name));
  const earlier = statements.slice(0, at);
  const needsLater = earlier
    .flatMap(nodesIn)
    .some((one) => isReference(one) && later.includes(one.text));
  if (needsLater || earlier.flatMap(boundIn).length === 0) return undefined;
  // A minifier would make the block the other branch of a bare `return` or `continue`.
  if (/\b(return|continue);$/.test(statements[at - 1].getText())) return undefined;
  return [INNER_BLOCK, ...layoutOf(node)];
}

/** `f: (a) => {}` for the method `f(a) {}` of a literal. */
function asArrow(node: ts.Node): Layout | undefined {
  if (!ts.isMethodDeclaration(node) || !ts.isObjectLiteralExpression(node.parent)) return undefined;
  const { name, parameters, body, modifiers, asteriskToken } = node;
  if (!body || modifiers || asteriskToken || OWN_CONTEXT.test(node.getText())) return undefined;
  const list = parameters.flatMap((one) => [',', one]).slice(1);
  const isBare = /^[\w$]+$/.test(parameters.map((one) => one.getText()).join());
  return [name, ':', ...(isBare ? list : ['(', ...list, ')']), '=>', body];
}

const FINDERS = { mirror: mirrored, pad: padded, block: enclosed, arrow: asArrow };

/** By a key for forms.txt, such as `place.mirror2`. */
export function findForms({ declarations, exported }: Module, effects: Effects): Map<string, Form> {
  const forms = new Map<string, Form>();
  for (const one of declarations) {
    // Callers can see how many parameters an exported function has.
    const seen = exported.has(nameOf(one)) && ts.isVariableDeclaration(one) && one.initializer;
    const nodes = nodesIn(one).filter((node) => node !== seen);
    for (const [kind, find] of Object.entries(FINDERS)) {
      let rank = 0;
      for (const node of nodes) {
        const layout = find(node, effects);
        if (layout) forms.set(`${nameOf(one)}.${kind}${rank++}`, { node, layout });
      }
    }
  }
  return forms;
}
