import { writeFileSync } from 'node:fs';

export interface DataModule {
  /** The file's name in `data/`, without its extension. */
  readonly file: string;
  /** What made it, from what, and under which licence. */
  readonly notice: string;
  readonly type: readonly [name: string, path: string];
  readonly name: string;
}

/** Writes a value as a typed module, so that it reaches a browser with no file read. */
export function writeData({ file, notice, type, name }: DataModule, value: unknown): void {
  const lines = [
    ...notice.split('\n').map((line) => `// ${line.trim()}`),
    `import type { ${type[0]} } from '../${type[1]}';`,
    '',
    `export const ${name}: ${type[0]} = ${JSON.stringify(value, null, 2)};`,
  ];
  writeFileSync(new URL(`../data/${file}.ts`, import.meta.url), `${lines.join('\n')}\n`);
}
