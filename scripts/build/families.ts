// Sorts types into families that may describe the same objects, and finds the properties that
// something outside the package may know by name. In doubt a name is kept, which costs only bytes.
import ts from 'typescript';
import {
  genericOf,
  HOLDING,
  isOurs,
  isPlainProperty,
  OPAQUE,
  propertiesOf,
  SHAPED,
  type Types,
} from './types.js';

/** A type, or the declaration of a property, which ties a generic type to its instances. */
type Member = ts.Type | ts.Node;

const isInternal = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal'));

export class Families {
  readonly #types: Types;
  /** Disjoint sets. */
  readonly #parents = new Map<Member, Member>();
  readonly #gathered = new Set<ts.Type>();
  /** By type: those whose values are taken as it. */
  readonly #sources = new Map<ts.Type, Set<ts.Type>>();
  /** Types whose values are read or made by code that goes by names: JSON, a worker, a user's. */
  readonly #escaped = new Set<ts.Type>();
  readonly #published = new Set<ts.Type>();
  /** The families of the escaped types. */
  #open = new Set<object>();
  readonly #kept: [ts.Type, string][] = [];

  constructor(types: Types) {
    this.#types = types;
  }

  of(member: Member): object {
    const parent = this.#parents.get(member);
    if (!parent) return member;
    const root = this.of(parent) as Member;
    this.#parents.set(member, root);
    return root;
  }

  keep(owner: ts.Type, name: string): void {
    this.gather(owner);
    this.#kept.push([owner, name]);
  }

  /** Puts these types into one family. */
  gather(...types: ts.Type[]): void {
    const shapes = types.filter(({ flags }) => flags & SHAPED);
    for (const shape of shapes) {
      this.#join(shapes[0], shape);
      if (this.#gathered.has(shape) || this.#types.isForeign(shape)) continue;
      this.#gathered.add(shape);
      for (const { name, declarations = [] } of propertiesOf(shape)) {
        for (const node of declarations.filter(isOurs)) this.#join(shape, node);
        // Without a declaration it comes from a string, as in a `Record`.
        if (declarations.length === 0 || !declarations.every(isPlainProperty))
          this.keep(shape, name);
      }
    }
  }

  /** Notes that values of one type are taken as another. */
  flow(source: ts.Type, target: ts.Type): void {
    if (source === target || !(source.flags & HOLDING) || !(target.flags & HOLDING)) return;
    const sources = this.#sources.get(target) ?? new Set();
    // A `WeakKey` is only told apart from others, and never read.
    if (sources.has(source) || target.aliasSymbol?.name === 'WeakKey') return;
    this.#sources.set(target, sources.add(source));

    if (source.isUnion()) {
      for (const member of source.types) this.flow(member, target);
    } else if ((source.flags | target.flags) & OPAQUE) {
      this.#escaped.add(source).add(target);
    } else if (target.isUnion()) {
      for (const member of this.#fitting(source, target)) this.flow(source, member);
    } else if (source.flags & SHAPED && target.flags & SHAPED) {
      this.#flowByParts(source, target);
    } else {
      const [from, to] = [this.#types.boundOf(source), this.#types.boundOf(target)];
      // Only a cast makes a shape of a type parameter that extends nothing.
      if (from === source && target.flags & SHAPED) this.#escaped.add(source).add(target);
      else this.flow(from, to);
    }
  }

  /** Notes that users have this type, and so all that its properties and functions lead to. */
  publish(type: ts.Type): void {
    if (this.#published.has(type)) return;
    this.#published.add(type);
    this.#escaped.add(type);
    const generic = genericOf(type);
    const given = this.#types.argumentsOf(type);
    const parts =
      generic && generic !== type && given.length > 0
        ? [generic, ...given]
        : this.#contentsOf(type);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      const { declaration } = signature;
      const isHidden =
        declaration &&
        (!isOurs(declaration) ||
          ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private);
      if (!isHidden) parts.push(...this.#types.partsOf(signature));
    }
    for (const part of parts) this.publish(part);
  }

  /** By family: the names that must stay. It is for when all flows have been noted. */
  keptNames(): Map<object, Set<string>> {
    const isForeign = (type: ts.Type): boolean => this.#types.isForeign(type);
    // The set grows while it is walked.
    for (const type of this.#escaped) {
      if (type.flags & OPAQUE) continue;
      if (type.flags & SHAPED && !isForeign(type)) {
        for (const { name } of propertiesOf(type)) this.keep(type, name);
      }
      for (const part of this.#contentsOf(type)) this.#escaped.add(part);
      // What is taken as this type may have further properties, which go along.
      for (const source of this.#sources.get(type) ?? []) {
        if (!isForeign(source) || !isForeign(type)) this.#escaped.add(source);
      }
    }
    // Where a user's object lacks an optional property, it might have one with the short name.
    this.#open = new Set([...this.#escaped].map((type) => this.of(type)));
    for (const type of this.#gathered) {
      for (const { name, flags } of this.hasEscaped(type) ? propertiesOf(type) : []) {
        if (flags & ts.SymbolFlags.Optional) this.keep(type, name);
      }
    }
    const names = new Map<object, Set<string>>();
    for (const [owner, name] of this.#kept) {
      names.set(this.of(owner), (names.get(this.of(owner)) ?? new Set<string>()).add(name));
    }
    return names;
  }

  /** Whether other code may get an object of this type's family. It is for after `keptNames`. */
  hasEscaped(type: ts.Type): boolean {
    return this.#open.has(this.of(type));
  }

  #join(one: Member, other: Member): void {
    const [root, otherRoot] = [this.of(one), this.of(other)] as Member[];
    if (root !== otherRoot) this.#parents.set(otherRoot, root);
  }

  #fitting(source: ts.Type, target: ts.UnionType): ts.Type[] {
    if (target.types.includes(source)) return [];
    const members = target.types.filter(({ flags }) => flags & HOLDING);
    if (members.length < 2) return members;
    const fitting = members.filter((one) => this.#types.checker.isTypeAssignableTo(source, one));
    return fitting.length > 0 ? fitting : members;
  }

  #flowByParts(source: ts.Type, target: ts.Type): void {
    const types = this.#types;
    const { checker } = types;
    const areForeign = types.isForeign(source) && types.isForeign(target);
    const given = types.argumentsOf(source);
    if (areForeign && given.length > 0 && genericOf(source) === genericOf(target)) {
      for (const [at, type] of types.argumentsOf(target).entries()) this.flow(given[at], type);
      return;
    }
    const indexes = checker.getIndexInfosOfType(target);
    for (const { keyType, type } of indexes) {
      for (const index of checker.getIndexInfosOfType(source)) this.flow(index.type, type);
      if (types.isForeign(source) || keyType === checker.getNumberType()) continue;
      for (const property of propertiesOf(source)) {
        this.keep(source, property.name);
        this.flow(types.of(property), type);
      }
    }
    // Of two kinds of array, the elements say all.
    if (areForeign && source.getNumberIndexType() && target.getNumberIndexType()) return;

    this.gather(source, target);
    const wanted = propertiesOf(target);
    const present = new Map(propertiesOf(source).map((property) => [property.name, property]));
    for (const property of wanted) {
      const found = present.get(property.name);
      const type = found ? types.of(found) : source.getStringIndexType();
      if (type) this.flow(type, types.of(property));
      const isNamedElsewhere = types.isForeign(target) || (found ? types.isForeign(source) : type);
      if (isNamedElsewhere && !areForeign) this.keep(source, property.name);
    }
    const signatures = this.#flowBySignatures(source, target, areForeign);
    // The type `{}` takes anything, as in `Object.keys`.
    const isLiteral = target.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
    if (wanted.length + indexes.length + signatures === 0 && !isLiteral) this.#escaped.add(source);
  }

  /** Gives the number of the target's signatures. */
  #flowBySignatures(source: ts.Type, target: ts.Type, areForeign: boolean): number {
    const signaturesOf = (type: ts.Type): ts.Signature[] => [
      ...type.getCallSignatures(),
      ...type.getConstructSignatures(),
    ];
    for (const called of signaturesOf(source)) {
      // The platform's generic methods, such as `map`, would unfold for ever.
      if (called.typeParameters && areForeign) continue;
      for (const declared of signaturesOf(target)) {
        this.flow(called.getReturnType(), declared.getReturnType());
        // A rest parameter stands for all further arguments.
        const hasRest = declared.declaration && ts.hasRestParameter(declared.declaration);
        for (let at = 0; at < called.parameters.length; at++) {
          if (!hasRest && at >= declared.parameters.length) break;
          this.flow(declared.getTypeParameterAtPosition(at), called.getTypeParameterAtPosition(at));
        }
      }
    }
    return signaturesOf(target).length;
  }

  /** The types that a value of this type holds as data. */
  #contentsOf(type: ts.Type): ts.Type[] {
    const types = this.#types;
    if (type.isUnionOrIntersection()) return [...type.types];
    if (!(type.flags & SHAPED)) return [types.boundOf(type)];
    if (types.isForeign(type)) return types.argumentsOf(type);
    return [
      ...propertiesOf(type)
        .filter(
          (property) => property.declarations?.every(isOurs) !== false && !isInternal(property),
        )
        .map((property) => types.of(property)),
      ...types.checker.getIndexInfosOfType(type).map((index) => index.type),
    ];
  }
}
