// Comparisons that the types allow to be written shorter.
import ts from 'typescript';
import { membersOf, type Types } from './types.js';

const { NumberLike, StringLike, BooleanLike, StructuredType, Undefined } = ts.TypeFlags;

/** A `===` or `!==` between values of one type, for which the shorter operator gives the same. */
export function comparesAlike({ kind, parent }: ts.Node, types: Types): boolean {
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;
  if (kind !== EqualsEqualsEqualsToken && kind !== ExclamationEqualsEqualsToken) return false;
  const { left, right } = parent as ts.BinaryExpression;
  const members = [left, right].flatMap((side) => membersOf(types.at(side)));
  return [NumberLike, StringLike, BooleanLike, StructuredType].some((one) =>
    members.every(({ flags }) => flags & (one | Undefined)),
  );
}

const SIGNS: Record<string, string> = { '===': '!', '!==': '!!' };

/** A test for a count of zero or for a missing object, as a test of the operand's truth. */
export function asTruthTest(
  { left: operand, operatorToken, right }: ts.BinaryExpression,
  types: Types,
): { sign: string; operand: ts.Expression } | undefined {
  const [operator, value] = [operatorToken.getText(), right.getText()];
  const members = membersOf(types.at(operand));
  const isOnly = (wanted: number): boolean => members.every(({ flags }) => flags & wanted);
  const isCount =
    ts.isPropertyAccessExpression(operand) && /^(length|size)$/.test(operand.name.text);
  const inner = ts.isParenthesizedExpression(operand) ? operand.expression : operand;
  const isBits = ts.isBinaryExpression(inner) && inner.operatorToken.getText() === '&';
  const fits =
    value === '0'
      ? (isCount || isBits) && isOnly(NumberLike)
      : value === 'undefined' && isOnly(ts.TypeFlags.Object | Undefined);
  const sign = isCount && operator === '>' ? '!!' : SIGNS[operator];
  return fits && sign ? { sign, operand } : undefined;
}
