// The steps by which a manifest and its partitions change, while other processes may do the same.
import { type Home, Partitions } from './keyspace.js';
import { isSame, type Manifest } from './manifest.js';
import { DROP } from './scripts.js';

/** False if another process was first. If that dropped the index, this removes what it has signed since. */
export async function advance(home: Home, from: Manifest, to: Manifest): Promise<boolean> {
  const standing = await home.swap(from, to);
  if (standing?.generation !== from.generation || standing.unfinished === 'drop') {
    await new Partitions(home, from).writeAll(DROP, [from.generation]);
  }
  return isSame(standing, to);
}

/**
 * Runs a script that gives each partition the manifest's signature. False if another manifest stands.
 * The number is taken while this one does, so a request that comes late spares a later signature.
 */
export async function sign(home: Home, manifest: Manifest, script: string): Promise<boolean> {
  const number = await home.takeOrders(1);
  if (!isSame(await home.read(), manifest)) return false;
  await new Partitions(home, manifest).writeAll(script, [manifest.generation, number]);
  return advance(home, manifest, manifest);
}

export async function drop(home: Home): Promise<void> {
  let stored = await home.read();
  const generation = stored?.generation;
  while (stored && stored.generation === generation && stored.unfinished !== 'drop') {
    stored = await home.beginDrop(stored);
  }
  if (stored?.unfinished === 'drop') await finishDrop(home, stored);
}

export async function finishDrop(home: Home, stored: Manifest): Promise<void> {
  await new Partitions(home, stored).writeAll(DROP, [stored.generation]);
  await home.swap(stored, undefined);
}
