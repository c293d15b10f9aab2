// Generates the API reference with typedoc, and finds the public items that have no comment.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Application,
  Comment,
  type Context,
  Converter,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import ts from 'typescript';
import type { Entry } from './entries.js';
import { useCompactTheme } from './theme.js';

/** Markdown by file name. */
type Pages = ReadonlyMap<string, string>;

/** The types that public signatures name and no entry exports, and that a reader needs to see. */
const SUPPORTING_TYPES: Record<string, Record<string, readonly string[]>> = {
  polytrie: {
    'src/search/types.ts': [
      'FieldSettings',
      'Kept',
      'OrKept',
      'WhereValue',
      'WhereBound',
      'WhereOperators',
    ],
    'src/search/page/types.ts': ['RangeBound', 'FacetSettings', 'SortSettings'],
    'src/search/present/ranges.ts': ['Ranges'],
    'src/search/distance-tree.ts': ['Key'],
  },
  'polytrie/fuse': { 'src/fuse/types.ts': ['KeyObject', 'IndexRecord'] },
  'polytrie/routing': { 'src/routing/replicator.ts': ['Call'] },
  'polytrie/worker': { 'src/worker/worker-index.ts': ['Plain'] },
};

const NEEDS_COMMENT =
  ReflectionKind.Class |
  ReflectionKind.Interface |
  ReflectionKind.TypeAlias |
  ReflectionKind.Enum |
  ReflectionKind.Variable |
  ReflectionKind.Function |
  ReflectionKind.Constructor |
  ReflectionKind.Method |
  ReflectionKind.Property |
  ReflectionKind.Accessor;

export async function generate(
  entries: readonly Entry[],
  tsconfig = 'tsconfig.json',
): Promise<{ pages: Pages; undocumented: string[] }> {
  const app = await Application.bootstrapWithPlugins({
    entryPoints: entries.flatMap(({ sources }) => sources),
    tsconfig,
  });
  useCompactTheme(app, entries);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => arrange(context, entries), 1000);
  const project = await app.convert();
  if (!project) throw new Error('typedoc could not read the source.');

  const folder = mkdtempSync(join(tmpdir(), 'polytrie-api-'));
  try {
    await app.outputs.writeOutput({ name: 'markdown', path: folder }, project);
    if (app.logger.hasErrors() || app.logger.hasWarnings())
      throw new Error('typedoc reported the problems above.');
    return { pages: readPages(folder), undocumented: undocumentedIn(project) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Turns typedoc's modules, one for each source file, into one for each entry. */
function arrange(context: Context, entries: readonly Entry[]): void {
  const { project } = context;
  const modules = project.getChildrenByKind(ReflectionKind.Module);
  context.setActiveProgram(context.programs[0]);
  for (const { name, summary, sources } of entries) {
    const [module, ...others] = modules.splice(0, sources.length);
    for (const other of others) project.mergeReflections(other, module);
    module.name = name;
    module.comment = new Comment([{ kind: 'text', text: summary }]);
    addSupportingTypes(context.withScope(module), SUPPORTING_TYPES[name] ?? {});
  }
  context.setActiveProgram(undefined);

  for (const item of Object.values(project.reflections)) {
    // typedoc uses this name for a destructured parameter.
    if (item.name === '__namedParameters') item.name = 'options';
    if (item.name === '[toStringTag]') project.removeReflection(item);
  }
  for (const item of project.getReflectionsByKind(ReflectionKind.Class)) tidyClass(context, item);
}

/** Names a default export after its class, and drops a constructor that the source does not declare. */
function tidyClass(context: Context, item: Reflection): void {
  const declaration = context
    .getSymbolFromReflection(item)
    ?.declarations?.find(ts.isClassDeclaration);
  if (!declaration) return;
  item.name = declaration.name?.text ?? item.name;
  const member = item.getChildByName(['constructor']) as DeclarationReflection | undefined;
  for (const signature of member?.signatures ?? []) signature.name = item.name;
  if (member && !declaration.members.some(ts.isConstructorDeclaration))
    context.project.removeReflection(member);
}

function addSupportingTypes(context: Context, types: Record<string, readonly string[]>): void {
  for (const [path, names] of Object.entries(types)) {
    const file = context.program.getSourceFile(path);
    const symbols = file ? context.checker.getSymbolsInScope(file, ts.SymbolFlags.Type) : [];
    for (const name of names) {
      const local = symbols.find((symbol) => symbol.name === name);
      if (!local) throw new Error(`${path} has no type ${name}. Update SUPPORTING_TYPES.`);
      context.converter.convertSymbol(context, context.checker.getExportSymbolOfSymbol(local));
      const { comment } = context.scope.getChildByName([name]) ?? {};
      comment?.summary.push({ kind: 'text', text: '\n\nThis type cannot be imported by name.' });
    }
  }
}

/** The members of an unnamed type, such as one case of a union, are described by their owner. */
function undocumentedIn(project: ProjectReflection): string[] {
  const hasText = ({ comment }: Reflection): boolean =>
    Comment.combineDisplayParts(comment?.summary).trim() !== '';
  const isDocumented = (item: DeclarationReflection): boolean =>
    [item, ...item.getNonIndexSignatures()].some(hasText);
  return (project.getReflectionsByKind(NEEDS_COMMENT) as DeclarationReflection[])
    .filter((item) => !item.parent?.kindOf(ReflectionKind.TypeLiteral) && !isDocumented(item))
    .map((item) => item.getFriendlyFullName());
}

function readPages(folder: string): Pages {
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  return new Map(
    files.map((file) => [file, readFileSync(join(folder, file), 'utf8').replaceAll('\r', '')]),
  );
}

/** The files that differ from the pages, are missing, or are left over. */
export function staleFiles(folder: string, pages: Pages): string[] {
  const written = readPages(folder);
  const files = new Set([...pages.keys(), ...written.keys()]);
  return [...files].filter((file) => pages.get(file) !== written.get(file));
}

export function writePages(folder: string, pages: Pages): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of pages) writeFileSync(join(folder, file), text);
}
