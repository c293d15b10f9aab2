// The parts of OpenSearch's requests and replies that are used here.

/** An object of the query language. Users' text only ever stands in it as a value. */
export type Dsl = Record<string, unknown>;

export interface SearchHit {
  readonly _id: string;
  readonly _source: Record<string, unknown>;
  readonly sort?: readonly unknown[];
}

export interface SearchReply {
  readonly hits: {
    readonly total?: { readonly value: number };
    readonly hits: readonly SearchHit[];
  };
  readonly aggregations?: Record<string, Dsl>;
}

/** The search that only counts the documents of a query, however many they are. */
export const counting = (query: Dsl = { match_all: {} }): Dsl => ({
  size: 0,
  track_total_hits: true,
  query,
});
