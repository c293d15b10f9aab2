// The choices that tune.ts has made. Each is only a wish, which the build grants where it is safe,
// so a table that is stale or empty costs bytes and nothing else.
import { readFileSync, writeFileSync } from 'node:fs';

/** A line of its file has a key, and then that key's values. */
export type Table = ReadonlyMap<string, readonly string[]>;
type TableName = 'forms' | 'names' | 'order' | 'parts';

export function readTable(name: TableName): Table {
  const lines = readFileSync(`scripts/build/${name}.txt`, 'utf8').match(/\S.*/g) ?? [];
  return new Map(lines.map((line) => line.split(' ')).map(([key, ...values]) => [key, values]));
}

export function writeTable(name: TableName, rows: readonly (readonly unknown[])[]): void {
  writeFileSync(`scripts/build/${name}.txt`, rows.map((row) => `${row.join(' ')}\n`).join(''));
}
