// Reads the merged engine, which is nothing but declarations and one export statement.
import ts from 'typescript';

export type Declaration = ts.VariableDeclaration | ts.FunctionDeclaration;

export function parse(code: string): { declarations: Declaration[]; exports: string } {
  const { statements } = ts.createSourceFile('core.js', code, ts.ScriptTarget.Latest, true);
  const declarations = statements.flatMap((statement): readonly Declaration[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    if (ts.isFunctionDeclaration(statement)) return [statement];
    if (ts.isExportDeclaration(statement)) return [];
    throw new Error(`The engine's modules may only declare things: ${statement.getText()}`);
  });
  return { declarations, exports: statements.filter(ts.isExportDeclaration)[0].getText() };
}

export const isReference = (node: ts.Node): node is ts.Identifier =>
  ts.isIdentifier(node) &&
  (ts.isShorthandPropertyAssignment(node.parent) ||
    (node.parent as ts.NamedDeclaration).name !== node);

export const nameOf = ({ name }: Declaration): string => (name as ts.Identifier).text;

/** The statement that makes a declaration, given the declaration's text. */
export const statementOf = (declaration: Declaration, text: string): string =>
  ts.isVariableDeclaration(declaration) ? `var ${text};` : text;

/** A node's text, with that of each child replaced. */
export function rewriteChildren(node: ts.Node, textOf: (child: ts.Node) => string): string {
  const source = node.getSourceFile().text;
  let text = '';
  let at = node.getStart();
  ts.forEachChild(node, (child) => {
    text += source.slice(at, child.getStart()) + textOf(child);
    at = child.end;
  });
  return text + source.slice(at, node.end);
}
