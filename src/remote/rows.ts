import type { Row, Texts } from '../search/field.js';
import type { Schema } from '../search/schema.js';
import type { Settings } from '../search/snapshot/settings.js';
import { storable } from '../search/snapshot/storable.js';
import type { Id } from '../search/types.js';
import { isString, type Rule } from '../validate.js';

/** The item, and what functions made of it, since a process that only searches may lack them. */
type StoredRow<T> = [item: T, texts?: readonly Texts[], boost?: number];

export const ID: Rule = [
  (value) => isString(value) || Number.isFinite(value),
  'a string or a number',
];

/** As JSON, the number 1 and the string "1" stay two ids. */
export const encodeId = (id: Id): string => JSON.stringify(id);

/** Turns rows into the JSON that a server holds, and back. */
export class JsonRows<T> {
  readonly schema: Schema<T>;
  readonly hasFunctions: boolean;
  readonly hasBoosts: boolean;

  constructor(schema: Schema<T>, { fields, boost }: Settings) {
    this.schema = schema;
    this.hasFunctions = boost === true || fields.some(({ get }) => get);
    this.hasBoosts = boost !== false;
  }

  /** `index` is the item's place among those being written. */
  encode({ item, texts, boost }: Row<T>, index: number): string {
    storable(item, index);
    return JSON.stringify(this.hasFunctions ? [item, texts, boost] : [item]);
  }

  parse(json: string, order: number): Row<T> {
    const [item, texts, boost = 0]: StoredRow<T> = JSON.parse(json);
    return texts ? { item, texts, boost, order } : this.schema.rowOf(item, order);
  }
}

export const itemOf = <T>(json: string): T => (JSON.parse(json) as StoredRow<T>)[0];
