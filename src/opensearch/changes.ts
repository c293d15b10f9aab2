// Makes a batch of changes take effect. Each is sent on condition that its document is as it was
// read, so a request that comes late or twice changes nothing.
import { itemOf, type JsonRows } from '../remote/rows.js';
import { duplicateId } from '../search/request.js';
import type { Id } from '../search/types.js';
import { type Connection, type Found, operation } from './connection.js';
import {
  documentsOf,
  type Entry,
  type Format,
  hidden,
  ROW,
  type Stored,
  TICKET,
} from './documents.js';
import type { Dsl } from './dsl.js';
import { ORDER } from './source.js';

export type Mode = 'add' | 'upsert' | 'remove';

export interface Change<T> {
  readonly id: Id | undefined;
  /** The `_id`. An item without an id gets its ticket for one. */
  key: string;
  /** The row, which a removal lacks. */
  json: string;
  /** What made that JSON. */
  codec: JsonRows<T>;
  ticket: number;
  /** Whether the id had an item just before this change. */
  hadItem?: boolean;
}

type Current = Found<Stored> | undefined;

/** Makes the row again if the options of the index have changed since the call. */
function jsonOf<T>(change: Change<T>, codec: JsonRows<T>): string {
  if (change.codec !== codec) {
    change.json = codec.encode(codec.schema.rowOf(itemOf<T>(change.json), 0), 0);
    change.codec = codec;
  }
  return change.json;
}

/** An item that is there unchanged is no duplicate, and neither is one that this very change added. */
export function checkNew<T>(change: Change<T>, codec: JsonRows<T>, current: Current): void {
  const { row, order } = current?._source ?? {};
  if (row !== undefined && row !== jsonOf(change, codec) && order !== change.ticket)
    throw duplicateId(change.id ?? change.key);
}

const actionOf = (_id: string, current: Current): Dsl =>
  current
    ? { index: { _id, if_seq_no: current._seq_no, if_primary_term: current._primary_term } }
    : { create: { _id } };

export async function apply<T>(
  connection: Connection,
  alias: string,
  format: Format<T>,
  changes: readonly Change<T>[],
  mode: Mode,
): Promise<void> {
  const { codec } = format;
  const fields = mode === 'add' ? [ROW, ORDER, TICKET] : [ORDER, TICKET];
  // An item that is added is most likely new, so it is tried without a read.
  for (let left = changes, reads = mode !== 'add'; left.length > 0; reads = true) {
    const keys = left.map(({ key }) => key);
    const found = reads ? await connection.get<Stored>(alias, keys, fields) : [];
    const due = left.flatMap((change, at): [Change<T>, Current][] => {
      const { ticket = 0, order } = found[at]?._source ?? {};
      if (mode === 'add') checkNew(change, codec, found[at]);
      if (ticket !== change.ticket) change.hadItem = order !== undefined;
      // A change that finds its own ticket is sent again: only a reply shows that the replicas have it.
      return ticket > change.ticket ? [] : [[change, found[at]]];
    });
    const entryOf = ([change, current]: [Change<T>, Current]): Entry<T> => {
      const json = jsonOf(change, codec);
      return [codec.parse(json, current?._source.order ?? change.ticket), json, change.ticket];
    };
    const documents =
      mode === 'remove'
        ? due.map(([{ ticket }]) => hidden({ [TICKET]: ticket }))
        : documentsOf(format, due.map(entryOf));
    const held = await connection.bulk(
      alias,
      due.map(([{ key }, current], at) => operation(actionOf(key, current), documents[at])),
    );
    left = due.filter((_, at) => !held[at]).map(([change]) => change);
  }
}
