// Writes a constant that is used once in the place of its use, which spares its name.
import ts from 'typescript';
import {
  inPlaceOf,
  nameOf,
  parse,
  referencesIn,
  rewriteChildren,
  statementOf,
} from './declarations.js';

/** It can be made anew at each use. A pattern that is named only once has no `lastIndex` to keep. */
const isLiteral = (value: ts.Expression): boolean =>
  ts.isRegularExpressionLiteral(value) || ts.isStringLiteral(value);

const runsOnce = (node: ts.Node): boolean =>
  !ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer));

/** The same module with such constants written out. It keeps those that it exports. */
export function inlineConstants(code: string): string {
  const { declarations, exports, exported } = parse(code);
  const uses = referencesIn(declarations);

  const values = new Map<ts.Node, ts.Expression>();
  const kept = declarations.filter((one) => {
    const [use, ...others] = uses.get(nameOf(one)) ?? [];
    const value = ts.isVariableDeclaration(one) && one.initializer;
    if (!value || !use || others.length > 0 || exported.has(nameOf(one))) return true;
    if (ts.isClassLike(value) || !(isLiteral(value) || runsOnce(use))) return true;
    values.set(use, value);
    return false;
  });

  function textOf(node: ts.Node): string {
    const value = values.get(node);
    return value ? inPlaceOf(node, textOf(value)) : rewriteChildren(node, textOf);
  }
  return [...kept.map((one) => statementOf(one, textOf(one))), exports].join('\n');
}
