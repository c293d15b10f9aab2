import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const rows = readFileSync('docs/limits.md', 'utf8').split('\n');
const rowOf = (start) => rows.find((row) => row.startsWith(`| ${start}`));

const { refused, degraded } = JSON.parse(
  execFileSync(
    process.execPath,
    ['--max-old-space-size=256', '--import', 'tsx', 'test/support/limits.ts'],
    { encoding: 'utf8', stdio: 'pipe', timeout: 60_000 },
  ),
);

test.each(refused)('%#: $row is refused past $limit', ({ row, limit, code, at, past, farPast }) => {
  expect(at).toMatch(/^(?:works|skipped)$/);
  expect([past, farPast]).toEqual([code, code]);
  expect(rowOf(row)).toContain(`| ${limit.toLocaleString('en')} `);
  expect(rowOf(row)).toContain(code);
});

test.each(degraded)('%#: $row degrades as it says', ({ row, expected, actual }) => {
  expect(actual).toEqual(expected);
  expect(rowOf(row)).toBeDefined();
});
