import { checkNesting } from '../validate.js';

/**
 * Creates a reader for a property or a dotted path. A path through an array returns an array. A
 * property whose name contains dots takes priority over the path with the same spelling.
 */
export function pathReader(path: string): (item: unknown) => unknown {
  // An item that is a string or a number is its own `value` field.
  if (path === 'value') return (item) => (typeof item === 'object' ? property(item, path) : item);
  const steps = path.split('.');
  const follow = (value: unknown, from: number, depth = 1): unknown => {
    if (from === steps.length) return value;
    if (Array.isArray(value) && !/^\d+$/.test(steps[from])) {
      checkNesting(depth);
      return value.map((element) => follow(element, from, depth + 1));
    }
    return follow(property(value, steps[from]), from + 1);
  };
  return steps.length === 1
    ? (item) => property(item, path)
    : (item) => property(item, path) ?? follow(item, 0);
}

function property(owner: unknown, name: string): unknown {
  if (typeof owner !== 'object' || owner === null) return undefined;
  const value = (owner as Record<string, unknown>)[name];
  // Getters of a class count, but `constructor` and `__proto__` are not an item's data.
  const inherited = typeof value === 'function' || name === '__proto__';
  return inherited && !Object.hasOwn(owner, name) ? undefined : value;
}

/** Flattens nested arrays, and drops null and undefined. */
export function presentValues(value: unknown, depth = 1): unknown[] {
  if (!Array.isArray(value)) return value === undefined || value === null ? [] : [value];
  checkNesting(depth);
  return value.flatMap((element) => presentValues(element, depth + 1));
}
