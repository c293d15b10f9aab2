import { PolytrieError } from '../../errors.js';

/** Deeper than this, an item most likely holds itself. */
const MAX_DEPTH = 200;

/** Gives the item back, if JSON gives back an equal one, but for properties that are undefined. */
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

/** What a value is that JSON would change, leaving its contents aside. */
function lossOf(value: unknown): string | false {
  if (Number.isFinite(value)) return Object.is(value, -0) && '-0';
  if (typeof value === 'number' || value === undefined) return `${value}`;
  if (typeof value !== 'object') return `a ${typeof value}`;
  const object = value as object;
  const keys = Reflect.ownKeys(object);
  const isArray = Array.isArray(object);
  // By the shape of its prototypes, since those of another realm are other objects.
  const prototype = Object.getPrototypeOf(object);
  if (isArray ? !Array.isArray(prototype) : prototype && Object.getPrototypeOf(prototype))
    return `an instance of ${object.constructor?.name || 'a class'}`;
  // An array's own keys are its indexes, then `length`, then any others.
  const isIrregular = isArray
    ? keys.length !== object.length + 1 || keys.at(-1) !== 'length'
    : keys.length !== Object.keys(object).length;
  return isIrregular && 'an object with holes, symbols or other properties that JSON drops';
}
