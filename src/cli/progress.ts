const BAR_LENGTH = 30;
const CLEAR_LINE = '\r\u001b[K';

/** Draws a bar over the last one, on a terminal only. */
export function showProgress(stage: string, share: number): void {
  if (!isShown()) return;
  const done = Math.round(share * BAR_LENGTH);
  const bar = '█'.repeat(done) + '░'.repeat(BAR_LENGTH - done);
  process.stderr.write(`${CLEAR_LINE}${bar} ${`${Math.round(share * 100)}`.padStart(3)}% ${stage}`);
}

export function clearProgress(): void {
  if (isShown()) process.stderr.write(CLEAR_LINE);
}

const isShown = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';
