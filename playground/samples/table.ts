import type { List } from '../../src/node/list.js';

/** Rows are parted by semicolons and cells by colons. A cell of digits is a number. */
export function table(columns: readonly string[], rows: string): List {
  const items = rows.split(';').map((row) =>
    Object.fromEntries(
      row
        .trim()
        .split(':')
        .map((cell, at) => [columns[at], /^\d+$/.test(cell) ? Number(cell) : cell]),
    ),
  );
  return { columns, items };
}
