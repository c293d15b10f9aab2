import { JsonRows } from '../../remote/rows.js';
import type { Row } from '../../search/field.js';
import { ORDER_LENGTH, postingsOf } from './postings.js';

export const encodeOrder = (order: number): string =>
  order.toString(36).padStart(ORDER_LENGTH, '0');

/** Turns rows into what Redis holds, and back. */
export class RowCodec<T> extends JsonRows<T> {
  decode(json: string, order: string): Row<T> {
    return this.parse(json, Number.parseInt(order, 36));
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
