// Vitest fails the run on any unhandled rejection.
import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { HashRangeTrie, Replicator } from '../src/routing/index.js';
import { failure } from './support/search.js';

const servers = {
  up: createServer((_, response) => response.end('up')),
  busy: createServer((_, response) => response.writeHead(503).end()),
  refusing: createServer((_, response) => response.writeHead(403).end()),
  hanging: createServer(() => {}),
  // It stays bound, so that its port cannot go to anything else.
  down: createServer().on('connection', (socket) => socket.resetAndDestroy()),
};
beforeAll(() =>
  Promise.all(
    Object.values(servers).map((server) => once(server.listen(0, '127.0.0.1'), 'listening')),
  ),
);
afterAll(() => {
  for (const server of Object.values(servers)) server.close().closeAllConnections();
});

/** A replicator whose replicas are these servers in this order, and a call that notes whom it asks. */
function over(names, options = {}) {
  const bounds = names.map((_, at) => `${at}-${at === names.length - 1 ? 'f' : at}`);
  const ranges = new HashRangeTrie(names.map((name, at) => [bounds[at], name]));
  const replicator = new Replicator(ranges, {
    replicas: names.length,
    hash: () => '0',
    ...options,
  });
  const asked = [];
  const get = async (name, { signal }) => {
    asked.push(name);
    const response = await fetch(`http://127.0.0.1:${servers[name].address().port}`, { signal });
    if (!response.ok) throw new Error(`${response.status}`);
    return response.text();
  };
  return { replicator, get, asked };
}

test('replicas are distinct, and spread evenly round the space', () => {
  const ranges = new HashRangeTrie({ '0-3': 'a', '4-7': 'b', '8-b': 'c', 'c-f': 'a' });
  const of = (key, replicas) =>
    new Replicator(ranges, { replicas, hash: String }).replicasOf(key).join('');
  expect([of('1', 2), of('5', 2), of('1', 3), of('d', 9)]).toEqual(['ac', 'ba', 'abc', 'abc']);
  const primaries = Array.from(
    { length: 400 },
    (_, at) => new Replicator(ranges).replicasOf(`user ${at}`)[0],
  );
  expect(primaries.filter((server) => server === 'a').length / 400).toBeCloseTo(0.5, 1);
  expect(() => new Replicator(new HashRangeTrie({ 0: 'a' }))).toThrow(failure('GAP', '1-f'));
});

test('sequential moves past a server that is down and one that hangs', async () => {
  const { replicator, get, asked } = over(['down', 'up', 'hanging'], { timeoutMs: 1500 });
  const { signal } = new AbortController();
  expect(await replicator.sequential('key', get, { signal })).toBe('up');
  expect([asked, getEventListeners(signal, 'abort')]).toEqual([['down', 'hanging', 'up'], []]);
});

test('sequential stops at an error that is not retryable', async () => {
  const { replicator, get, asked } = over(['busy', 'up', 'refusing']);
  const isRetryable = ({ message }) => message === '503';
  await expect(replicator.sequential('key', get, { isRetryable })).rejects.toThrow('403');
  expect(asked).toEqual(['busy', 'refusing']);
});

test.each(['sequential', 'sequentialAck', 'parallel', 'all'])(
  "%s reports the primary's error",
  async (mode) => {
    const { replicator, get, asked } = over(['busy', 'down', 'refusing']);
    await expect(replicator[mode]('key', get)).rejects.toThrow('503');
    expect(asked).toHaveLength(3);
  },
);

test('sequentialAck passes a replica over without an error', async () => {
  const { replicator } = over(['busy', 'up']);
  expect(
    await replicator.sequentialAck('key', (name, { index, next }) => (index === 0 ? next() : name)),
  ).toBe('up');
  await expect(replicator.sequentialAck('key', (_, { next }) => next())).rejects.toThrow(
    failure('NO_REPLICA', 'All 2'),
  );
});

test('parallel waits for no other once one succeeds', async () => {
  const { replicator, get } = over(['hanging', 'down', 'up']);
  expect(await replicator.parallel('key', get)).toBe('up');
});

test('all waits for every one, even after a failure', async () => {
  const { replicator, get } = over(['up', 'down']);
  let isDone = false;
  const slow = async (name, replica) => {
    await get(name, replica);
    await new Promise((resolve) => setTimeout(resolve, 50));
    isDone = true;
  };
  await expect(replicator.all('key', slow)).rejects.toThrow('fetch failed');
  expect([isDone, await replicator.all('key', (name) => name)]).toEqual([true, ['up', 'down']]);
});

test.each(['sequential', 'parallel', 'all'])(
  '%s ends on an abort, even if the function goes on',
  async (mode) => {
    const { replicator, get, asked } = over(['hanging']);
    const controller = new AbortController();
    const running = replicator[mode]('key', (name) => get(name, {}), { signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(running).rejects.toThrow('enough');
    await expect(replicator[mode]('key', get, { signal: controller.signal })).rejects.toThrow(
      'enough',
    );
    expect(asked).toEqual(['hanging']);
  },
);

test("the caller's abort still reaches a replica's signal after its answer", async () => {
  const controller = new AbortController();
  const { replicator } = over(['up']);
  const signal = await replicator.sequential('key', (_, replica) => replica.signal, {
    signal: controller.signal,
  });
  controller.abort();
  expect(signal.aborted).toBe(true);
});
