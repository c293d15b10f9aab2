// @ts-nocheck
import { indexSchemaOf } from '../search/index-schema.js';
import { count, find } from './page.js';
import { propertiesOf, propertyMappings } from './properties.js';
import { explain, search, suggest } from './ranked.js';
import { TERM_SETTINGS, termMappings, termsOf } from './terms.js';

export class OpenSearchIndex {
  static async open(client, name, { filterable = [], shards = 1, replicas: _, ...options }) {
    const schema = indexSchemaOf(options);
    const send = async (bodies) => {
      const { body } = await client.msearch({
        index: name,
        body: bodies.flatMap((one) => [{}, one]),
      });
      for (const { error } of body.responses) if (error) throw new Error(JSON.stringify(error));
      return body.responses;
    };
    const source = {
      schema,
      filterable,
      ranking: options.ranking ?? 'auto',
      search: send,
      async *scan(body) {
        for (let after; ; ) {
          const [
            {
              hits: { hits },
            },
          ] = await send([{ ...body, size: 1000, search_after: after }]);
          if (hits.length === 0) return;
          yield hits;
          after = hits.at(-1).sort;
        }
      },
      rowOf: ({ _source }) => schema.rowOf(JSON.parse(_source.row), _source.order),
    };
    const properties = {
      row: { type: 'keyword', index: false, doc_values: false },
      order: { type: 'long' },
      boost: { type: 'double' },
      ...termMappings(schema.fields),
      ...propertyMappings(source),
    };
    if (!(await client.indices.exists({ index: name })).body)
      await client.indices.create({
        index: name,
        body: {
          settings: { number_of_shards: shards, number_of_replicas: 0, ...TERM_SETTINGS },
          mappings: { dynamic: 'strict', _source: { includes: ['row', 'order'] }, properties },
        },
      });
    let order = 0;
    return {
      ...Object.fromEntries(
        Object.entries({ search, explain, suggest, count, find }).map(([call, run]) => [
          call,
          (text, given = {}) => run(source, text, given),
        ]),
      ),
      async addAll(items) {
        for (let at = 0; at < items.length; at += 2000) {
          const rows = items.slice(at, at + 2000).map((item) => schema.rowOf(item, order++));
          const terms = termsOf(schema.fields, rows);
          const body = rows.flatMap((row, one) => [
            { index: {} },
            {
              row: JSON.stringify(row.item),
              order: row.order,
              boost: row.boost,
              ...terms[one],
              ...propertiesOf(source, row),
            },
          ]);
          const reply = await client.bulk({ index: name, body });
          if (reply.body.errors)
            throw new Error(JSON.stringify(reply.body.items.find((one) => one.index.error)));
        }
        await client.indices.refresh({ index: name });
      },
      drop: () => client.indices.delete({ index: name }),
    };
  }
}
