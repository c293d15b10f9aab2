import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  skipLibCheck: true,
};

function errorsIn(fixture, edit = (text) => text, options = OPTIONS) {
  const path = fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) =>
    name.endsWith(fixture) ? edit(ts.sys.readFile(name)) : ts.sys.readFile(name);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ file, start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

test('field names are typed from the item', () => {
  const exact = { ...OPTIONS, exactOptionalPropertyTypes: true };
  expect(errorsIn('usage.ts', undefined, exact)).toEqual([]);
});

test.each(['../../src/fuse/index.js', 'fuse.js'])(
  'a program for Fuse.js compiles with %s',
  (module) => {
    expect(
      errorsIn('fuse-usage.ts', (text) => text.replace('../../src/fuse/index.js', module)),
    ).toEqual([]);
  },
);
