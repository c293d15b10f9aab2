// Follows a page of the docs as its reader would, in an empty folder with the packed package.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { expectOutput, stepsOf } from '../support/docs.js';

export const DEV_SERVER = 'npx vite';
export const PREVIEW_SERVER = 'npx vite preview';

// Vitest sets NODE_ENV, which changes what Vite builds, and `npm run` passes on its own project.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_ENV$|VITEST|npm_(package|lifecycle)_|npm_config_local_prefix$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

/** Packs the built package into `folder`, and returns the path of the tarball. */
export function pack(folder) {
  // Without its scripts, the package is not built again.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  const cwd = join(folder, 'package');
  for (const name of manifest.files) cpSync(name, join(cwd, name), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  return join(
    cwd,
    execFileSync('npm', ['pack', '--silent'], { cwd, env, encoding: 'utf8' }).trim(),
  );
}

export class Reader {
  #steps;
  #folder;
  #servers = new Set();

  constructor(page, parent, tarball) {
    this.#steps = stepsOf(page);
    this.#folder = join(parent, basename(page, '.md'));
    mkdirSync(this.#folder);
    cpSync(tarball, join(this.#folder, basename(tarball)));
  }

  /** Takes the remaining steps up to the end of a section, or by default of the page. */
  follow(section = this.#steps.at(-1).section) {
    const end = this.#steps.findLastIndex((step) => step.section === section) + 1;
    expect(end, `the steps of "${section}"`).toBeGreaterThan(0);
    const cwd = this.#folder;
    for (const step of this.#steps.splice(0, end)) {
      if (step.file) writeFileSync(join(cwd, step.file), step.code);
      else if ([DEV_SERVER, PREVIEW_SERVER].includes(step.command)) this.#servers.add(step.command);
      else expectOutput(step, spawnSync(step.command, { shell: true, cwd, env, encoding: 'utf8' }));
    }
  }

  /** Runs a server that the page has told the reader to start, for one test. Returns its address. */
  serve(command) {
    expect([...this.#servers]).toContain(command);
    // Without npx in between, the signal reaches the server itself.
    const [, program, ...args] = command.split(' ');
    // With the cache of an earlier step, Vite finds a new import only as the page loads. It then
    // replaces the modules that the page is requesting, and the page may miss the call to reload.
    if (command === DEV_SERVER) args.push('--force');
    const server = spawn(
      join(this.#folder, 'node_modules/.bin', program),
      [...args, '--host', '127.0.0.1'],
      { cwd: this.#folder, env, stdio: ['pipe', 'pipe', 'inherit'] },
    );
    const exited = once(server, 'exit');
    onTestFinished(async () => {
      server.kill();
      await exited;
    });
    return new Promise((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (chunk) => {
        output += chunk;
        const address = output.match(/http:\/\/127\.0\.0\.1:\d+\//);
        if (address) resolve(address[0]);
      });
      exited.then(() => reject(new Error(`"${command}" stopped.\n${output}`)), reject);
    });
  }
}
