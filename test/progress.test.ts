import { describe, expect, test } from 'vitest';
import { SearchIndex } from '../src/index.js';

const SIZE = 10_000;
const itemsOf = (name, first, length) =>
  Array.from({ length }, (_, at) => ({ id: first + at, name }));

/** Half of its items are one removal from being gone, and one more waits to be indexed. */
function nearlyHalved() {
  const listener = { onProgress() {} };
  const index = new SearchIndex(itemsOf('old', 0, SIZE), {
    fields: ['name'],
    id: 'id',
    onProgress: (share) => listener.onProgress(share),
  });
  for (let id = SIZE / 2 + 1; id < SIZE; id++) index.remove(id);
  index.add({ id: -1, name: 'waiting' });
  return { index, listener };
}

const stateOf = (index) => ({
  size: index.size,
  counts: ['old', 'new', 'waiting'].map((word) => index.count(word)),
  items: [-1, 0, 1, SIZE].map((id) => index.get(id)?.name),
});

describe.each([
  ['addAll', (index) => index.addAll(itemsOf('new', SIZE, SIZE))],
  ['upsertAll', (index) => index.upsertAll(itemsOf('new', -1, 2 * SIZE))],
  ['upsert', (index) => index.upsert({ id: 0, name: 'new' })],
  ['remove', (index) => index.remove(0)],
  ['save', (index) => index.save()],
])('%s', (_, write) => {
  const written = () => {
    const { index } = nearlyHalved();
    write(index);
    return stateOf(index);
  };

  test('changes nothing when onProgress throws, and can be tried again', () => {
    const { index, listener } = nearlyHalved();
    listener.onProgress = () => {
      throw new Error('Cancelled');
    };
    expect(() => write(index)).toThrow('Cancelled');
    listener.onProgress = () => {};
    expect(stateOf(index)).toEqual(stateOf(nearlyHalved().index));
    write(index);
    expect(stateOf(SearchIndex.load(index.save()))).toEqual(written());
  });

  test('reports rising shares, while a search sees the index as it was', () => {
    const { index, listener } = nearlyHalved();
    const shares = [];
    listener.onProgress = (share) => {
      shares.push(share);
      expect(stateOf(index).counts).toEqual([SIZE / 2 + 1, 0, 1]);
    };
    write(index);
    expect(shares).not.toEqual([]);
    expect(shares).toEqual(shares.toSorted());
    expect(stateOf(index)).toEqual(written());
  });
});
