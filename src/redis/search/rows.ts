import type { Row, Texts } from '../../search/field.js';
import type { Schema } from '../../search/schema.js';
import type { Settings } from '../../search/snapshot/settings.js';
import { storable } from '../../search/snapshot/storable.js';
import { ORDER_LENGTH, postingsOf } from './postings.js';

/** The item, and what functions made of it, since a process that only searches may lack them. */
type StoredRow<T> = [item: T, texts?: readonly Texts[], boost?: number];

export const encodeOrder = (order: number): string =>
  order.toString(36).padStart(ORDER_LENGTH, '0');

/** Turns rows into what Redis holds, and back. */
export class RowCodec<T> {
  readonly schema: Schema<T>;
  readonly #hasFunctions: boolean;
  readonly hasBoosts: boolean;

  constructor(schema: Schema<T>, { fields, boost }: Settings) {
    this.schema = schema;
    this.#hasFunctions = boost === true || fields.some(({ get }) => get);
    this.hasBoosts = boost !== false;
  }

  /** `index` is the item's place among those being written. */
  encode({ item, texts, boost }: Row<T>, index: number): string {
    storable(item, index);
    return JSON.stringify(this.#hasFunctions ? [item, texts, boost] : [item]);
  }

  decode(json: string, order: string): Row<T> {
    const [item, texts, boost = 0]: StoredRow<T> = JSON.parse(json);
    const number = Number.parseInt(order, 36);
    return texts ? { item, texts, boost, order: number } : this.schema.rowOf(item, number);
  }

  postingsOf(rows: readonly Row<T>[]): string[] {
    const boosts = this.hasBoosts ? rows.map(({ boost }) => boost) : [];
    return postingsOf(
      this.schema.fields,
      rows.map(({ texts }) => texts),
      boosts,
    );
  }
}

export const itemOf = <T>(json: string): T => (JSON.parse(json) as StoredRow<T>)[0];
