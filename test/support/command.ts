import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

/** A folder that goes when the file's tests are done. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'polytrie-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Builds an entry as the package does, inside the project, where it finds its dependencies. */
export function build(entry, name) {
  const outdir = join(process.cwd(), 'node_modules/.cache/polytrie', name);
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    entryPoints: { main: entry },
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return join(outdir, 'main.mjs');
}

/** A shell script in which `polytrie` is that command. */
export const withCommand = (command, script) =>
  `polytrie() { "${process.execPath}" "${command}" "$@"; }; ${script}`;

export function useCommand(name) {
  const folder = useFolder();
  const command = build('src/cli/main.ts', name);
  const run = (args, input = '') =>
    spawnSync(process.execPath, [command, ...args], {
      cwd: folder,
      encoding: 'utf8',
      input,
      maxBuffer: 2 ** 28,
    });
  const shell = (line, env) =>
    spawnSync('sh', ['-c', withCommand(command, line)], {
      cwd: folder,
      encoding: 'utf8',
      env: { PATH: process.env.PATH, ...env },
    });
  return { command, folder, run, shell };
}
