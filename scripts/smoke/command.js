import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STOCKS = 'symbol,name\nAAPL,Apple\nMSFT,Microsoft\n';

/** Returns checks that run the installed command on the same runtime as this file. */
export function commandChecks(manifest) {
  const permissions = 'Deno' in globalThis ? ['run', '--allow-all'] : [];
  const command = [...permissions, join('node_modules/polytrie', manifest.bin.polytrie)];

  function run(args, { input = '', status = 0 } = {}) {
    const result = spawnSync(process.execPath, [...command, ...args], { input, encoding: 'utf8' });
    assert.equal(result.status, status, result.stderr);
    return result;
  }

  return {
    'index and search'() {
      writeFileSync('stocks.csv', STOCKS);
      run(['index', 'stocks.csv', '-o', 'stocks.ptx']);
      assert.equal(run(['search', 'stocks.ptx', 'micorsoft']).stdout, 'MSFT\tMicrosoft\n');
    },

    'search a large list from standard input'() {
      const input = STOCKS + 'OTHER,Another company\n'.repeat(30_000);
      assert.equal(run(['search', '-', 'micorsoft'], { input }).stdout, 'MSFT\tMicrosoft\n');
    },

    'report a missing file'() {
      assert.match(run(['search', 'missing.csv', 'a'], { status: 2 }).stderr, /missing\.csv/);
    },

    tokenize() {
      const { stdout } = run(['tokenize', 'Dit zijn de huizen', '--locale', 'auto', '--count']);
      assert.equal(stdout, '1\thuizen\n');
    },

    detect() {
      assert.match(run(['detect', 'Dit is een zin']).stdout, /^nl\b/);
    },

    analyze() {
      assert.match(
        run(['analyze', '曹雪芹写了红楼梦。', '--ask', '谁写了红楼梦？']).stdout,
        /^曹雪芹/,
      );
    },

    'write the playground'() {
      const folder = mkdtempSync('site-');
      run(['playground', '--out', folder]);
      assert.ok(statSync(join(folder, 'index.html')).size > 0);
    },

    async 'serve the playground'() {
      const server = spawn(process.execPath, [...command, 'playground']);
      try {
        const [address] = await once(server.stdout, 'data');
        const response = await fetch(`${address}`.trim());
        assert.equal(response.status, 200);
        assert.match(await response.text(), /<title>/);
      } finally {
        server.kill();
      }
    },
  };
}
