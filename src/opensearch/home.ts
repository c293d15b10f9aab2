// The indexes and aliases that stand behind one name. Every change to them is one request, which
// OpenSearch carries out whole, and only if things are as the sender last saw them.
import { PolytrieError } from '../errors.js';
import { Turns } from '../remote/turns.js';
import { check, describe, isString, type Rule } from '../validate.js';
import { Connection, type OpenSearchClient, type OpenSearchOptions } from './connection.js';
import { definitionOf, type Format, ONLY_ITEMS } from './documents.js';
import type { Dsl } from './dsl.js';
import { Moved, Refusal } from './failures.js';
import { type Manifest, newToken, parseManifest } from './manifest.js';

const MARK = '.polytrie-';
const NAME: Rule = [
  (value) => isString(value) && /^[a-z\d][a-z\d._-]{0,199}$/.test(value) && !value.includes(MARK),
  `up to 200 of a to z, digits, ".", "_" and "-", with a letter or a digit first, and without "${MARK}"`,
];

/** What OpenSearch tells of an index. */
interface Description {
  readonly aliases?: Dsl;
  readonly mappings?: { readonly _meta?: { readonly polytrie?: string } };
  readonly settings?: {
    readonly index?: { number_of_replicas?: string; auto_expand_replicas?: string };
  };
}

/** One of the indexes behind the name. */
export interface Copy {
  readonly index: string;
  readonly manifest: Manifest;
  readonly aliases: readonly string[];
  /** The settings that give it its replicas. */
  readonly replication: Dsl;
  /** The alias that stands in for that of the writers while they must wait. */
  readonly pause: string | undefined;
}

export const replicationOf = (replicas: number | undefined): Dsl =>
  replicas === undefined ? { auto_expand_replicas: '0-1' } : { number_of_replicas: replicas };

const add = (index: string, alias: string, more?: Dsl): Dsl => ({ add: { index, alias, ...more } });
const remove = (index: string, alias: string): Dsl => ({
  remove: { index, alias, must_exist: true },
});

/** A condition that no longer holds is a 404. */
const isOutdated = (error: unknown): boolean =>
  error instanceof Moved || (error instanceof Refusal && error.status === 404);

export class Home {
  readonly name: string;
  readonly connection: Connection;
  readonly turns: Turns;

  constructor(client: OpenSearchClient, name: string, options: OpenSearchOptions) {
    this.connection = new Connection(client, options);
    check('The name of the index', name, NAME);
    this.name = name;
    this.turns = new Turns(client, name, this.connection.timeoutMs);
  }

  /** An index has `build` while it is filled, and `read` and `write` while it serves. */
  alias({ token }: Manifest, use: 'read' | 'write' | 'build' | 'pause'): string {
    return `${this.name}${MARK}${token}.${use}`;
  }

  missing(): PolytrieError {
    return new PolytrieError('INDEX_MISSING', `There is no index ${describe(this.name)}.`);
  }

  /** The copy that serves. */
  async read(): Promise<Copy | undefined> {
    const serving = (await this.#list()).find(([, { aliases = {} }]) =>
      Object.hasOwn(aliases, this.name),
    );
    return serving && this.#copyOf(...serving);
  }

  async require(): Promise<Copy> {
    const copy = await this.read();
    if (copy) return copy;
    throw this.missing();
  }

  /** Makes the first copy, unless another process is quicker: an alias has only one write index. */
  async create<T>(manifest: Manifest, format: Format<T>, replication: Dsl): Promise<void> {
    const aliases = Object.fromEntries(this.#servingAliases(manifest));
    try {
      await this.#make(this.name + MARK + manifest.token, manifest, format, replication, aliases);
    } catch (error) {
      if (!(error instanceof Refusal && (await this.read()))) throw error;
    }
  }

  /** Makes a copy to be filled, or finds the one that another process has made under this `label`. */
  async prepare<T>(
    label: string,
    manifest: Manifest,
    format: Format<T>,
    replication: Dsl,
  ): Promise<Copy> {
    const index = this.name + MARK + label;
    let failure: unknown = new Moved();
    try {
      const aliases = { [this.alias(manifest, 'build')]: {} };
      await this.#make(index, manifest, format, replication, aliases);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      failure = error;
    }
    const made = (await this.#list()).find(([other]) => other === index);
    if (made) return this.#copyOf(...made);
    throw failure;
  }

  /** Makes writers wait. It gives the pause, whoever began it, unless that has ended already. */
  async pause({ index, manifest }: Copy): Promise<string | undefined> {
    const own = `${this.alias(manifest, 'pause')}-${newToken()}`;
    const change = [remove(index, this.alias(manifest, 'write')), add(index, own)];
    const isKnownToAll = await this.#change(change);
    const now = await this.read();
    if (now?.index !== index) throw new Moved();
    // A node that has not heard of the pause would still confirm writes.
    if (isKnownToAll !== false) return now.pause;
    await this.resume(now, own);
    return undefined;
  }

  /** Ends a pause, so that no switch can rely on it any more. */
  async resume({ index, manifest }: Copy, pause: string): Promise<void> {
    await this.#change([remove(index, pause), add(index, this.alias(manifest, 'write'))]);
  }

  /** Lets `to` serve in the place of `from`, if this pause has lasted until now. */
  async switch(from: Copy, to: Copy, pause: string): Promise<void> {
    await this.#change([
      ...[pause, this.name, this.alias(from.manifest, 'read')].map((one) =>
        remove(from.index, one),
      ),
      remove(to.index, this.alias(to.manifest, 'build')),
      ...this.#servingAliases(to.manifest).map(([alias, more]) => add(to.index, alias, more)),
    ]);
  }

  /** Deletes a copy that is being filled. It first takes away the alias that a switch needs. */
  async abandon({ index, manifest }: Copy): Promise<void> {
    if (await this.#change([remove(index, this.alias(manifest, 'build'))]))
      await this.#delete(index);
  }

  /** Deletes the copies that have been replaced, and those that were to replace one of them. */
  async sweep(): Promise<void> {
    const copies = (await this.#list()).map((one) => this.#copyOf(...one));
    const serving = copies.find(({ aliases }) => aliases.includes(this.name));
    for (const { index, manifest, aliases } of serving ? copies : []) {
      const isNext = manifest.replaces === serving?.manifest.token;
      const needed = [this.name, this.alias(manifest, isNext ? 'build' : 'read')];
      if (!needed.some((alias) => aliases.includes(alias))) await this.#delete(index);
    }
  }

  async drop(): Promise<void> {
    for (const [index] of await this.#list()) await this.#delete(index);
  }

  #servingAliases(manifest: Manifest): [alias: string, definition: Dsl][] {
    return [
      [this.name, { filter: ONLY_ITEMS, is_write_index: true }],
      [this.alias(manifest, 'read'), { filter: ONLY_ITEMS }],
      [this.alias(manifest, 'write'), {}],
    ];
  }

  /** Only the indexes that polytrie made for this name. */
  async #list(): Promise<[index: string, description: Description][]> {
    const { name } = this;
    const path = `/${name},${name}${MARK}*?ignore_unavailable=true&expand_wildcards=open,closed`;
    const all = await this.connection.request<Record<string, Description>>('GET', path);
    return Object.entries(all).filter(([index, { aliases, mappings }]) => {
      const isOwn = index.startsWith(name + MARK) && isString(mappings?._meta?.polytrie);
      if (isOwn || (index !== name && !Object.hasOwn(aliases ?? {}, name))) return isOwn;
      throw new PolytrieError(
        'INDEX_MISMATCH',
        `The name ${describe(name)} belongs to an index or an alias that polytrie did not make. Use another name.`,
      );
    });
  }

  #copyOf(index: string, { aliases: named = {}, mappings, settings }: Description): Copy {
    const aliases = Object.keys(named);
    const manifest = parseManifest(this.name, mappings?._meta?.polytrie ?? '');
    const { number_of_replicas, auto_expand_replicas } = settings?.index ?? {};
    const pause = aliases.find((one) => one.startsWith(this.alias(manifest, 'pause')));
    return {
      index,
      manifest,
      aliases,
      replication: { number_of_replicas, auto_expand_replicas },
      pause,
    };
  }

  async #make<T>(
    index: string,
    manifest: Manifest,
    format: Format<T>,
    replication: Dsl,
    aliases: Dsl,
  ): Promise<void> {
    const { settings, mappings } = definitionOf(format);
    await this.connection.request('PUT', `/${index}`, {
      settings: { ...settings, ...replication, number_of_shards: manifest.shards },
      mappings: { ...mappings, _meta: { polytrie: JSON.stringify(manifest) } },
      aliases,
    });
  }

  /** Whether every node knows of the change, or nothing if its conditions did not hold. */
  async #change(actions: readonly Dsl[]): Promise<boolean | undefined> {
    type Reply = { acknowledged: boolean };
    try {
      return (await this.connection.request<Reply>('POST', '/_aliases', { actions })).acknowledged;
    } catch (error) {
      if (isOutdated(error)) return undefined;
      throw error;
    }
  }

  async #delete(index: string): Promise<void> {
    await this.connection.request('DELETE', `/${index}?ignore_unavailable=true`).catch((error) => {
      if (!isOutdated(error)) throw error;
    });
  }
}
