// Chooses short names for the properties that only our own code knows.
import ts from 'typescript';
import { declarationOf } from './declarations.js';
import { Families } from './families.js';
import { flowsAt } from './flows.js';
import type { Table } from './tables.js';
import { isOurs, isPlainProperty, propertiesOf, type Types } from './types.js';

/** Minifiers name variables by the commonest letters first, and gzip gains if these agree. */
const LETTERS = [...'etrsinloahfucdgpmybvwxkjqzATOEISNLMRDPCUFKWBGHVXYJQZ'];
const NAMES = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];
/** The language itself reads these. */
const IMPLICIT = new Set(['then', 'toJSON', ...Object.getOwnPropertyNames(Object.prototype)]);

/** A place that names a property, and the type that has the property. */
type Use = readonly [name: ts.MemberName, owner: ts.Type];

/** A property that only our own code knows. */
export interface Property {
  /** What names.txt knows it as. */
  readonly key: string;
  readonly shortName: string;
  /** The names that it could have. All properties of a family share this one list. */
  readonly allowed: readonly string[];
  /** Every place that names it. */
  readonly places: readonly ts.Node[];
}

/** By each place that names one: the internal properties. The root files are the public ones. */
export function internalProperties(
  program: ts.Program,
  types: Types,
  names: Table,
): Map<ts.Node, Property> {
  const families = new Families(types);
  const uses = findUses(program, types, families);
  for (const path of program.getRootFileNames()) {
    const module = types.checker.getSymbolAtLocation(program.getSourceFile(path) as ts.Node);
    for (const exported of module ? types.checker.getExportsOfModule(module) : []) {
      families.publish(types.of(types.original(exported)));
      families.publish(types.checker.getDeclaredTypeOfSymbol(types.original(exported)));
    }
  }
  const kept = families.keptNames();

  const byFamily = new Map<object, Map<unknown, Use[]>>();
  for (const use of uses) {
    const [node, owner] = use;
    const family = families.of(owner);
    const isPrivate = ts.isPrivateIdentifier(node);
    if (isPrivate ? families.hasEscaped(owner) : kept.get(family)?.has(node.text)) continue;
    // A class and its base may each have a `#name` of their own.
    const key = isPrivate ? types.checker.getSymbolAtLocation(node)?.valueDeclaration : node.text;
    const byName = byFamily.get(family) ?? new Map<unknown, Use[]>();
    byFamily.set(family, byName.set(key, [...(byName.get(key) ?? []), use]));
  }
  // Each family has the letters to itself. Those that no wish takes go to the most used first.
  const properties = new Map<ts.Node, Property>();
  const keys = new Set<string>();
  for (const [family, byName] of byFamily) {
    const allowed = NAMES.filter((name) => !kept.get(family)?.has(name));
    const free = new Set(allowed);
    const ranked = [...byName.values()].sort((a, b) => b.length - a.length);
    const wishes = ranked.map((itsUses) => {
      let key = keyOf(itsUses);
      while (keys.has(key)) key += "'";
      keys.add(key);
      const [name] = names.get(key) ?? [];
      return { key, granted: free.delete(name) && name, places: itsUses.map(([node]) => node) };
    });
    for (const { key, granted, places } of wishes) {
      const [shortName] = granted ? [granted] : free;
      free.delete(shortName);
      const property = { key, shortName, allowed, places };
      for (const node of places) properties.set(node, property);
    }
  }
  return properties;
}

/** Such as `Trie.keys`. A class or a named type goes before a function that makes such an object. */
function keyOf(uses: readonly Use[]): string {
  const [[{ text }]] = uses;
  const holders = uses.flatMap(([node, owner]) => {
    const { name } = declarationOf(owner.getProperty(text)?.declarations?.[0] ?? node);
    return name && ts.isIdentifier(name) ? name.text : [];
  });
  return `${holders.sort()[0] ?? ''}.${text}`;
}

/** Walks all code, and tells the families on the way what it does with objects. */
function findUses(program: ts.Program, types: Types, families: Families): Use[] {
  const { checker } = types;
  const uses: Use[] = [];

  function holderOf(member: ts.ClassElement): ts.Type {
    const { symbol } = types.at(member.parent);
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    const holder = isStatic ? types.of(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
    families.gather(holder);
    return holder;
  }

  function use(name: ts.Node, owner: ts.Type): void {
    if (ts.isPrivateIdentifier(name)) {
      const member = checker.getSymbolAtLocation(name)?.valueDeclaration as ts.ClassElement;
      uses.push([name, holderOf(member)]);
      return;
    }
    if (!ts.isIdentifier(name)) {
      useKey(ts.isComputedPropertyName(name) ? name.expression : name, owner);
      return;
    }
    const shapes = types.shapesOf(owner);
    if (shapes.every((shape) => types.isForeign(shape))) return;
    families.gather(...shapes);
    const isPlain = (shape: ts.Type): boolean =>
      shape.getProperty(name.text)?.declarations?.every(isPlainProperty) ?? false;
    if (shapes.every(isPlain) && !IMPLICIT.has(name.text)) uses.push([name, shapes[0]]);
    else for (const shape of shapes) families.keep(shape, name.text);
  }

  /** A key that is a value may be any name that its type allows. */
  function useKey(key: ts.Node, owner: ts.Type): void {
    const keys = ts.isStringLiteral(key)
      ? checker.getStringLiteralType(key.text)
      : types.boundOf(types.at(key));
    const shapes = types.shapesOf(owner).filter((shape) => !types.isForeign(shape));
    for (const shape of shapes) {
      if (keys.isStringLiteral()) families.keep(shape, keys.value);
      for (const { name } of propertiesOf(shape)) {
        if (checker.isTypeAssignableTo(checker.getStringLiteralType(name), keys))
          families.keep(shape, name);
      }
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    flowsAt(node, types, (source, target) => families.flow(source, target));
    const { parent } = node;
    if (ts.isPropertyAccessExpression(node)) {
      use(node.name, types.at(node.expression));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent)) {
      if (!node.dotDotDotToken) use(node.propertyName ?? node.name, types.at(parent));
    } else if (ts.isObjectLiteralElement(node) && ts.isObjectLiteralExpression(parent)) {
      if (node.name) use(node.name, types.at(parent));
    } else if (ts.isClassElement(node) && ts.isClassLike(parent) && node.name) {
      use(node.name, holderOf(node));
    } else if (ts.isElementAccessExpression(node)) {
      useKey(node.argumentExpression, types.at(node.expression));
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      useKey(node.left, types.at(node.right));
    }
    if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))
      ts.forEachChild(node, visit);
  }

  for (const file of program.getSourceFiles().filter(isOurs)) visit(file);
  return uses;
}
