import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { type RunningOpenSearch, startOpenSearch } from '../../scripts/opensearch/servers.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';

const NAME = 'failover';
const OPTIONS = { fields: ['name'], id: 'id', shards: 3, replicas: 1, timeoutMs: 120_000 };
const SLOWLY = { timeout: 150_000, interval: 50 };

let cluster: RunningOpenSearch;
beforeAll(async () => {
  cluster = await startOpenSearch(3, { heap: '384m' });
});
afterAll(() => cluster?.stop());

/** The cluster manager if it holds a primary, since its loss takes an election too. */
async function victimOf({ client, nodes }) {
  const { body: shards } = await client.cat.shards({ index: NAME, format: 'json' });
  const { body: managers } = await client.cat.clusterManager({ format: 'json' });
  const holders = shards.filter(({ prirep }) => prirep === 'p').map(({ node }) => node);
  const name = holders.find((node) => node === managers[0].node) ?? holders[0];
  return nodes[Number(name.split('-')[1])];
}

test('no resolved write is lost when a node with a primary is killed', async () => {
  const { client } = cluster;
  const index = await OpenSearchIndex.open(client, NAME, OPTIONS);
  await client.cluster.health(
    { wait_for_status: 'green', timeout: '120s' },
    { requestTimeout: 150_000 },
  );
  const anchors = Array.from({ length: 30 }, (_, at) => ({ id: `anchor ${at}`, name: 'Anchor' }));
  await index.addAll(anchors);
  const victim = await victimOf(cluster);

  const resolved = new Map(anchors.map((item) => [item.id, item]));
  const rounds = [0, 0, 0, 0];
  const errors = [];
  let isOver = false;
  const steps = [
    async (round) => {
      const item = { id: `changed ${round % 5}`, name: `Changed ${round}` };
      await index.upsert(item);
      resolved.set(item.id, item);
    },
    async (round) => {
      const items = Array.from({ length: 20 }, (_, at) => ({ id: round * 20 + at, name: 'Added' }));
      await index.addAll(items);
      for (const item of items) resolved.set(item.id, item);
      expect(await index.count('added')).toBe((round + 1) * 20);
    },
    async (round) => {
      await index.add({ id: `removed ${round}`, name: 'Brief' });
      expect(await index.remove(`removed ${round}`)).toBe(true);
    },
    async () => expect(await index.search('anchor', { limit: 50 })).toHaveLength(anchors.length),
  ];
  const loops = steps.map(async (step, at) => {
    try {
      while (!isOver) await step(rounds[at]++);
    } catch (error) {
      errors.push(error);
    }
  });
  async function letEachRun(more) {
    const goals = rounds.map((done) => done + more);
    const isThere = () => errors.length > 0 || rounds.every((done, at) => done >= goals[at]);
    await vi.waitUntil(isThere, SLOWLY);
    expect(errors).toEqual([]);
  }

  try {
    await letEachRun(6);
    await victim.kill();
    await letEachRun(6);
    await index.reindex();
    await letEachRun(2);
  } finally {
    isOver = true;
    await Promise.all(loops);
  }
  expect(errors).toEqual([]);
  expect((await client.cluster.health()).body.number_of_nodes).toBe(2);
  const stored = new Map();
  for await (const item of index) stored.set(item.id, item);
  expect(stored).toEqual(resolved);
}, 480_000);
