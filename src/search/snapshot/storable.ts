import { PolytrieError } from '../../errors.js';

/** An item that is nested deeper than this is most likely circular. */
const MAX_DEPTH = 200;

/** Returns the item, or throws if JSON would change it. Undefined properties are allowed. */
export function storable<T>(item: T, index: number): T {
  checkStorable(item, `Item ${index}`, 'item');
  return item;
}

export function checkStorable(value: unknown, name: string, path: string, depth = 0): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return;
  const loss = depth > MAX_DEPTH ? 'circular, or nested too deep' : lossOf(value);
  if (loss) {
    throw new PolytrieError(
      'INVALID_ITEM',
      `${name} cannot be saved: ${path.slice(0, 80)} is ${loss}. Use only what JSON can hold.`,
    );
  }
  const isArray = Array.isArray(value);
  for (const [key, inner] of Object.entries(value as object)) {
    // JSON leaves such a property out, so it still reads as undefined. In an array it becomes null.
    if (inner !== undefined || isArray)
      checkStorable(inner, name, path + (isArray ? `[${key}]` : `.${key}`), depth + 1);
  }
}

/** Describes a value that JSON would change, or returns false. Ignores nested values. */
function lossOf(value: unknown): string | false {
  if (Number.isFinite(value)) return Object.is(value, -0) && '-0';
  if (typeof value === 'number' || value === undefined) return `${value}`;
  if (typeof value !== 'object') return `a ${typeof value}`;
  const object = value as object;
  const keys = Reflect.ownKeys(object);
  const isArray = Array.isArray(object);
  // Check the shape of the prototype chain, because another realm has its own prototypes.
  const prototype = Object.getPrototypeOf(object);
  if (isArray ? !Array.isArray(prototype) : prototype && Object.getPrototypeOf(prototype))
    return `an instance of ${object.constructor?.name || 'a class'}`;
  // An array's own keys are its indexes, then `length`, then any others.
  const isIrregular = isArray
    ? keys.length !== object.length + 1 || keys.at(-1) !== 'length'
    : keys.length !== Object.keys(object).length;
  return isIrregular && 'an object with holes, symbols or other properties that JSON drops';
}
