import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished } from 'vitest';

const PLACES = [
  process.env.CHROMIUM,
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
];

/** Gives a function that opens a page. A test fails if its page has an error or asks another host for anything. */
export function useBrowser() {
  const state = {};
  beforeAll(async () => {
    const executablePath = PLACES.find((path) => path && existsSync(path));
    if (!executablePath)
      throw new Error(
        'There is no Chromium. Run "apt-get install chromium", or set CHROMIUM to its path.',
      );
    state.browser = await chromium.launch({ executablePath });
    return () => state.browser.close();
  });
  return async (url, options) => {
    const page = await state.browser.newPage(options);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(new URL(url).origin) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults.filter((fault) => !fault.includes('on purpose'))).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** Runs the built command for the length of a test, and gives the address that it prints. */
export async function startPlayground(args = [], cwd = undefined) {
  const child = spawn(process.execPath, [resolve('dist/cli/main.js'), 'playground', ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => child.kill());
  return String(await once(child.stdout, 'data')).trim();
}
