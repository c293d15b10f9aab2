// Rewrites the source before it is bundled, in ways that a user's minifier cannot, since it sees no
// types and no whole package. docs/architecture.md describes them.
import { resolve } from 'node:path';
import ts from 'typescript';
import { writeOutAliases } from './aliases.js';
import { asTruthTest, comparesAlike } from './comparisons.js';
import { rewriteChildren } from './declarations.js';
import { internalProperties, type Property } from './properties.js';
import { readTable } from './tables.js';
import { isOurs, Types } from './types.js';

/** The engine checks what a caller gives before it compares it, so its values are of their types. */
const CHECKS_INPUT_FIRST = /src\/(search|text|trie)\//;

/** A longer result of arithmetic takes more bytes than the arithmetic. */
const MAX_DIGITS = 4;

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '|': (left, right) => left | right,
  '<<': (left, right) => left << right,
  '**': (left, right) => left ** right,
};

/**
 * By absolute path: the code of each file behind these entry points, still as TypeScript. The tuner
 * has an internal property spelled in its own way.
 */
export function shorten(
  entries: readonly string[],
  names = readTable('names'),
  spell = ({ shortName }: Property): string => shortName,
): Map<string, string> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(entries, options);
  const types = new Types(program.getTypeChecker());
  const properties = internalProperties(program, types, names);
  for (const [node, one] of properties) properties.set(node, { ...one, shortName: spell(one) });
  const files = program.getSourceFiles().filter(isOurs);
  return new Map(files.map((file) => [resolve(file.fileName), rewrite(file, types, properties)]));
}

function rewrite(file: ts.SourceFile, types: Types, properties: Map<ts.Node, Property>): string {
  const replaced = writeOutAliases(file, types.checker, properties);
  const arrows: string[] = [];
  const hasTrueTypes = CHECKS_INPUT_FIRST.test(file.fileName);

  function identifier(node: ts.MemberName): string {
    const parent = node.parent as ts.NamedDeclaration;
    const name = properties.get(node)?.shortName;
    const isShorthand =
      parent.name === node &&
      (ts.isShorthandPropertyAssignment(parent) ||
        (ts.isBindingElement(parent) && !parent.propertyName && name));
    if (isShorthand) return `${name ?? node.text}: ${replaced.get(node) ?? node.text}`;
    if (name) return name;
    if (replaced.has(node)) return replaced.get(node) as string;
    const number = parent.name === node ? undefined : numberOf(node, types);
    return number === undefined ? node.text : `(${number})`;
  }

  function textOf(node: ts.Node): string {
    if (ts.isMemberName(node)) return identifier(node);
    if (replaced.has(node)) return replaced.get(node) as string;
    const tested = hasTrueTypes && ts.isBinaryExpression(node) && asTruthTest(node, types);
    if (tested) return `${tested.sign}(${textOf(tested.operand)})`;
    if (hasTrueTypes && comparesAlike(node, types)) return node.getText().slice(0, 2);
    // Unlike a private field, a plain one would be missing until it is set, and change the object's shape.
    if (isUnsetField(node, types) && properties.has(node.name))
      return `${textOf(node.name)} = undefined;`;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node))
      return node.getText();
    const result = ts.isBinaryExpression(node) ? `${numberOf(node, types) ?? ''}` : '';
    if (result && result.length <= MAX_DIGITS) return `(${result})`;
    // A minifier drops an unused number, but not unused arithmetic.
    const number = ts.isVariableDeclaration(node) ? numberOf(node.name, types) : undefined;
    if (number !== undefined)
      return `${(node as ts.VariableDeclaration).name.getText()} = ${number}`;
    if (canBeArrow(node, types)) {
      const head = `${node.modifiers ? 'export ' : ''}const ${node.name.text}`;
      arrows.push(`${head} = (${node.parameters.map(textOf)}) => ${textOf(node.body)};\n`);
      return '';
    }
    return rewriteChildren(node, textOf);
  }

  const rest = textOf(file);
  // Arrows go first, as a function can be called from above its declaration.
  return file.text.slice(0, file.getStart()) + arrows.join('') + rest;
}

const isUnsetField = (node: ts.Node, types: Types): node is ts.PropertyDeclaration =>
  ts.isPropertyDeclaration(node) &&
  ts.isPrivateIdentifier(node.name) &&
  !node.initializer &&
  !node.modifiers &&
  types.checker.isTypeAssignableTo(types.checker.getUndefinedType(), types.at(node));

/** A plain function at the top of a module. As an arrow it still has its name in a stack trace. */
const canBeArrow = (
  node: ts.Node,
  types: Types,
): node is ts.FunctionDeclaration & { name: ts.Identifier; body: ts.Block } =>
  ts.isFunctionDeclaration(node) &&
  ts.isSourceFile(node.parent) &&
  !node.asteriskToken &&
  // A bundler drops the calls of a `function` that is empty in production, but not those of an arrow.
  !node.getText().includes('process.env.NODE_ENV') &&
  (node.modifiers ?? []).every(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) &&
  node.parameters[0]?.name.getText() !== 'this' &&
  types.at(node).symbol.declarations?.length === 1;

/** The value of a module's numeric constant, or of arithmetic on such. */
function numberOf(node: ts.Node, types: Types): number | undefined {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isParenthesizedExpression(node)) return numberOf(node.expression, types);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = numberOf(node.operand, types);
    return operand ? -operand : undefined;
  }
  if (ts.isBinaryExpression(node)) {
    const [left, right] = [numberOf(node.left, types), numberOf(node.right, types)];
    if (left === undefined || right === undefined) return undefined;
    return OPERATORS[node.operatorToken.getText()]?.(left, right);
  }
  const symbol = ts.isIdentifier(node) && types.checker.getSymbolAtLocation(node);
  const declaration = symbol && types.original(symbol).valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer)
    return undefined;
  const { parent: list } = declaration;
  const isConstant = list.flags & ts.NodeFlags.Const && ts.isSourceFile(list.parent.parent);
  return isConstant ? numberOf(declaration.initializer, types) : undefined;
}
