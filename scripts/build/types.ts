// The questions that the build asks of TypeScript's checker.
import ts from 'typescript';

/** Types that say nothing of a value's properties. */
export const OPAQUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
export const SHAPED = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
/** Types whose values may have properties of ours. */
export const HOLDING = OPAQUE | ts.TypeFlags.StructuredType | ts.TypeFlags.InstantiableNonPrimitive;

export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().isDeclarationFile;

/** Not a module's export, a parameter's property or a quoted key, whose names are not rewritten. */
export const isPlainProperty = (node: ts.Declaration): boolean =>
  isOurs(node) &&
  (ts.isObjectLiteralElement(node) || ts.isClassElement(node) || ts.isTypeElement(node)) &&
  node.name !== undefined &&
  ts.isIdentifier(node.name);

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

export const propertiesOf = (type: ts.Type): ts.Symbol[] =>
  type.getProperties().filter(({ name }) => !name.startsWith('#'));

/** The generic class or interface of which this is an instance. */
export const genericOf = (type: ts.Type): ts.GenericType | undefined =>
  (type as ts.TypeReference).target;

export class Types {
  readonly checker: ts.TypeChecker;
  /** The checker works out an object literal anew each time that it is asked. */
  readonly #byNode = new Map<ts.Node, ts.Type>();

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  at(node: ts.Node): ts.Type {
    const type = this.#byNode.get(node) ?? this.checker.getTypeAtLocation(node);
    this.#byNode.set(node, type);
    return type;
  }

  of(symbol: ts.Symbol): ts.Type {
    return this.checker.getTypeOfSymbol(symbol);
  }

  awaited(type: ts.Type): ts.Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  /** What a type parameter extends, or else the type itself. */
  boundOf(type: ts.Type): ts.Type {
    return this.checker.getBaseConstraintOfType(type) ?? type;
  }

  argumentsOf(type: ts.Type): ts.Type[] {
    const count = type.flags & ts.TypeFlags.Object && genericOf(type)?.typeParameters?.length;
    return count ? this.checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
  }

  partsOf(signature: ts.Signature): ts.Type[] {
    return [signature.getReturnType(), ...signature.parameters.map((one) => this.of(one))];
  }

  /** The object types in which a property of this type is looked up. */
  shapesOf(type: ts.Type): ts.Type[] {
    return membersOf(this.checker.getApparentType(type.getNonNullableType()));
  }

  /** Whether the platform or a dependency declares it. A `Partial` of our type is ours. */
  isForeign(type: ts.Type): boolean {
    if (this.checker.isTupleType(type)) return true;
    const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
    return !isMapped && type.symbol?.declarations?.some(isOurs) === false;
  }

  /** What an export or an import stands for. */
  original(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }
}
