import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useCommand } from './support/command.js';
import { hasTerminal, useTerminal } from './support/terminal.js';

const { command, folder } = useCommand('cli-terminal');

writeFileSync(
  join(folder, 'list.csv'),
  'name,symbol\nMicrosoft,MSFT\nMicron,MU\n微软 Micro,WR\n"Micro\u001b[2J evil",X\n',
);

describe.runIf(hasTerminal)('on a terminal', () => {
  const start = useTerminal(command, folder);

  test('columns line up with Chinese, and the data steers nothing', async () => {
    const { shows, screen } = start('polytrie search list.csv micro');
    await shows('status 0');
    expect(screen().split('\n')).toEqual([
      'Micro [2J evil  X',
      '微软 Micro      WR',
      'Micron          MU',
      'Microsoft       MSFT',
      'status 0',
    ]);
  });

  test('a wide table shows the column that matched', async () => {
    const row = (last) =>
      [...'abcdefghijk']
        .map((letter) => letter.repeat(12))
        .concat(last)
        .join();
    writeFileSync(join(folder, 'wide.csv'), `${row('name')}\n${row('Microsoft')}`);
    const { shows, screen } = start('polytrie search wide.csv micro');
    await shows('status 0');
    expect(screen()).toMatch(/^a{12} .* Microsoft\nstatus 0$/);
  });

  test.each([
    ['a file', 'polytrie search list.csv'],
    ['a pipe', 'cat list.csv | polytrie search - | cat'],
  ])('arrows move and Enter prints the item, from %s', async (_, line) => {
    const { shows, press, screen } = start(line);
    await shows('type to search');
    press('microx', 'BSpace');
    await shows('▸ Micro [2J');
    press('Down', 'Down', 'Down', 'Down', 'Up');
    await shows('▸ Micron');
    press('Enter');
    await shows('status 0');
    expect(screen()).toMatch(/^Micron\s+MU\nstatus 0$/);
  });

  test.each(['Escape', 'C-c'])('%s leaves with nothing', async (key) => {
    const { shows, press, screen } = start('polytrie search list.csv');
    await shows('type to search');
    press('micro', key);
    await shows('status 1');
    expect(screen()).toBe('status 1');
  });

  test('index shows its progress, and takes it away', async () => {
    const record = 'tmux pipe-pane "cat > $PWD/raw"; seq 50000 > many.txt';
    const { shows, screen } = start(`${record}; polytrie index many.txt -o many.ptx`);
    await shows('status 0');
    expect(readFileSync(join(folder, 'raw'), 'utf8')).toMatch(/█░+ +5\d% indexing/);
    expect(screen()).toBe('polytrie: Saved 50,000 items to many.ptx.\nstatus 0');
  });
});
