import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { withCommand } from './command.js';

// CI installs tmux, and must not pass by skipping.
export const hasTerminal = spawnSync('tmux', ['-V']).status === 0 || process.env.CI;

/** Gives a function that runs a shell line in a real terminal, 50 columns wide. */
export function useTerminal(command, folder) {
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...args], {
      encoding: 'utf8',
    });
  afterAll(() => tmux('kill-server'));

  let terminals = 0;
  return (line) => {
    const name = `s${terminals++}`;
    const script = withCommand(command, `${line}; echo "status $?"; sleep 60`);
    tmux('new-session', '-d', '-s', name, '-x', '50', '-y', '12', '-c', folder, 'sh', '-c', script);
    const screen = () => tmux('capture-pane', '-p', '-t', name).trimEnd();
    return {
      screen,
      press: (...keys) => tmux('send-keys', '-t', name, ...keys),
      shows: (text) => expect.poll(screen, { timeout: 15_000 }).toContain(text),
    };
  };
}
