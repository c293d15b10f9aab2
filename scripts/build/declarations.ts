// Reads the merged engine, which is nothing but declarations and one export statement.
import ts from 'typescript';

export type Declaration = ts.VariableDeclaration | ts.FunctionDeclaration;

export interface Module {
  readonly declarations: Declaration[];
  readonly exports: string;
  /** The names in the export statement. */
  readonly exported: ReadonlySet<string>;
}

export function parse(code: string): Module {
  const { statements } = ts.createSourceFile('core.js', code, ts.ScriptTarget.Latest, true);
  const declarations = statements.flatMap((statement): readonly Declaration[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    if (ts.isFunctionDeclaration(statement)) return [statement];
    if (ts.isExportDeclaration(statement)) return [];
    throw new Error(`The engine's modules may only declare things: ${statement.getText()}`);
  });
  const exports = statements.filter(ts.isExportDeclaration)[0].getText();
  return { declarations, exports, exported: new Set(exports.match(/[\w$]+/g)) };
}

/** The node and all below it, in the order of the text. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  function visit(node: ts.Node): void {
    nodes.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}

export const isCall = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

export const isReference = (node: ts.Node): node is ts.Identifier =>
  ts.isIdentifier(node) &&
  (ts.isShorthandPropertyAssignment(node.parent) ||
    ((node.parent as ts.NamedDeclaration).name !== node &&
      (node.parent as ts.BindingElement).propertyName !== node));

/** By name: the places that read or set it. */
export function referencesIn(roots: readonly ts.Node[]): Map<string, ts.Identifier[]> {
  const references = new Map<string, ts.Identifier[]>();
  for (const node of roots.flatMap(nodesIn).filter(isReference))
    references.set(node.text, [...(references.get(node.text) ?? []), node]);
  return references;
}

export const nameOf = ({ name }: Declaration): string => (name as ts.Identifier).text;

/** The statement that makes a declaration, given the declaration's text. */
export const statementOf = (declaration: Declaration, text: string): string =>
  ts.isVariableDeclaration(declaration) ? `var ${text};` : text;

/** A node's children, and the text around them. */
export type Layout = readonly (string | ts.Node)[];

const layouts = new WeakMap<ts.Node, Layout>();

export function layoutOf(node: ts.Node): Layout {
  const known = layouts.get(node);
  if (known) return known;
  const source = node.getSourceFile().text;
  const layout: (string | ts.Node)[] = [];
  let at = node.getStart();
  ts.forEachChild(node, (child) => {
    layout.push(source.slice(at, child.getStart()), child);
    at = child.end;
  });
  layout.push(source.slice(at, node.end));
  layouts.set(node, layout);
  return layout;
}

/** A node's text, with that of each child replaced. */
export const rewriteChildren = (node: ts.Node, textOf: (child: ts.Node) => string): string =>
  layoutOf(node)
    .map((part) => (typeof part === 'string' ? part : textOf(part)))
    .join('');

/** An expression's text, as it can stand where a variable did. */
export const inPlaceOf = (variable: ts.Node, text: string): string =>
  `${ts.isShorthandPropertyAssignment(variable.parent) ? `${variable.getText()}: ` : ''}(${text})`;

/** The declaration at the top of the module that holds this node. */
export const declarationOf = (node: ts.Node): ts.NamedDeclaration =>
  ts.findAncestor(node, ({ parent }) =>
    ts.isSourceFile(ts.isVariableDeclarationList(parent) ? parent.parent.parent : parent),
  ) as ts.NamedDeclaration;
