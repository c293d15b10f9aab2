// Lays the reference out compactly: a heading for each export and method, and a list of properties.
import {
  type Application,
  type Comment,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from 'typedoc';
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  MarkdownThemeContext,
  ModuleRouter,
} from 'typedoc-plugin-markdown';
import type { Entry } from './entries.js';

const NOTICE =
  '<!-- Generated from the source comments by `npm run api -- --write`. Do not edit. -->';
const INTRODUCTION = `These pages list everything that the package exports, with one page for each entry point. They are
generated from the comments in the source, so your editor shows the same text and examples.

An error code such as \`INVALID_OPTION\` is the \`code\` of a
[\`PolytrieError\`](polytrie.md#polytrieerror). Setting an option to \`undefined\` is the same as leaving
it out. In a signature, \`T\` is usually the type of your items, and \`Name\` the names of their fields.`;

/** The exports of a page are listed in this order. */
const SECTIONS: readonly [title: string, kind: ReflectionKind][] = [
  ['Classes', ReflectionKind.Class],
  ['Functions', ReflectionKind.Function],
  ['Constants', ReflectionKind.Variable],
  ['Types', ReflectionKind.Interface | ReflectionKind.TypeAlias],
];
const CALLABLE = ReflectionKind.Constructor | ReflectionKind.Method;

type Block = string | false | undefined;
const joinBlocks = (blocks: readonly Block[]): string => blocks.filter(Boolean).join('\n\n');

function exportsOf(module: Reflection, kind: ReflectionKind): DeclarationReflection[] {
  const children = (module as DeclarationReflection).getChildrenByKind(kind);
  return children.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** GitHub numbers the anchors of headings that differ only in case, as `snippet` and `Snippet` do. */
function anchorOf(item: Reflection): string {
  const slug = item.name.toLowerCase();
  const page = SECTIONS.flatMap(([, kind]) => exportsOf(item.parent as Reflection, kind));
  const earlier = page
    .filter(({ name }) => name.toLowerCase() === slug)
    .indexOf(item as DeclarationReflection);
  return earlier > 0 ? `${slug}-${earlier}` : slug;
}

class CompactContext extends MarkdownThemeContext {
  /** A member has no anchor of its own, so a link to it leads to the export that contains it. */
  override urlTo(item: Reflection): string {
    const { parent } = item;
    if (!parent || item.kindOf(ReflectionKind.Module)) return super.urlTo(item);
    if (!parent.kindOf(ReflectionKind.Module)) return this.urlTo(parent);
    return `${parent === this.page.model ? '' : super.urlTo(parent)}#${anchorOf(item)}`;
  }

  indexPage(project: ProjectReflection): string {
    const rows = project
      .getChildrenByKind(ReflectionKind.Module)
      .map((module) => `- ${this.#linkTo(module)}: ${this.#describe(module.comment)}`);
    return joinBlocks([NOTICE, `# ${project.name}`, INTRODUCTION, rows.join('\n')]);
  }

  modulePage(module: Reflection): string {
    const sections = SECTIONS.map(([title, kind]) => ({
      title,
      items: exportsOf(module, kind),
    })).filter(({ items }) => items.length > 0);
    const contents = sections.map(
      ({ title, items }) => `- ${title}: ${items.map((item) => this.#linkTo(item)).join(', ')}`,
    );
    return joinBlocks([
      NOTICE,
      `# \`${module.name}\``,
      `${this.#describe(module.comment)} See also the [list of entry points](README.md).`,
      contents.join('\n'),
      ...sections.flatMap(({ items }) => items.map((item) => this.#export(item))),
    ]);
  }

  #export(item: DeclarationReflection): string {
    if (item.signatures) return joinBlocks([`## \`${item.name}\``, this.#signatures(item)]);
    const members = item.children ?? [];
    const methods = members.filter((member) => member.kindOf(CALLABLE));
    const properties = members.filter((member) => !methods.includes(member));
    return joinBlocks([
      `## \`${item.name}\``,
      item.type && !isComputed(item) && this.partials.declarationTitle(item),
      this.#describe(item.comment),
      properties.map((property) => this.#property(property)).join('\n'),
      ...methods.flatMap((method) => [`### \`${titleOf(method)}\``, this.#signatures(method)]),
    ]);
  }

  #signatures({ signatures = [], comment }: DeclarationReflection): string {
    return joinBlocks(
      signatures.flatMap((signature) => [
        this.partials.signatureTitle(signature),
        this.#describe(signature.comment ?? comment),
      ]),
    );
  }

  #property(property: DeclarationReflection): string {
    const { type, comment } = property.getSignature ?? property;
    const { isStatic, isOptional } = property.flags;
    const name = `${isStatic ? `${property.parent?.name}.` : ''}${property.name}${isOptional ? '?' : ''}`;
    const title = `- **${name.replace('$', '\\$')}**: ${this.partials.someType(type)}`;
    return `${title}\\\n${this.#describe(comment)}`.replaceAll('\n', '\n  ');
  }

  #describe(comment: Comment | undefined): string {
    if (!comment) return '';
    const textsOf = (tag: `@${string}`): string[] =>
      comment.getTags(tag).map(({ content }) => this.helpers.getCommentParts(content));
    return joinBlocks([
      this.helpers.getCommentParts(comment.summary),
      ...textsOf('@throws').map((text) => `**Throws** ${text}`),
      // The examples are JavaScript, and typedoc labels every example as TypeScript.
      ...textsOf('@example').map((text) => text.replace(/^```ts/, '```js')),
    ]);
  }

  #linkTo(item: Reflection): string {
    return `[\`${item.name}\`](${this.urlTo(item)})`;
  }
}

/** The comment of such a type tells a reader more than its definition does. */
const isComputed = ({ type }: DeclarationReflection): boolean =>
  type?.type === 'conditional' || /\btypeof\b/.test(String(type));

function titleOf({ name, parent, flags, kind }: DeclarationReflection): string {
  const owner = parent?.name;
  if (kind === ReflectionKind.Constructor) return `new ${owner}`;
  if (name.startsWith('[')) return `${owner}[Symbol.${name.slice(1)}`;
  return `${owner}.${name}${flags.isStatic ? ' (static)' : ''}`;
}

class CompactTheme extends MarkdownTheme {
  override render(page: MarkdownPageEvent): string {
    const context = new CompactContext(this, page as never, this.application.options);
    const model = page.model as Reflection;
    return `${model.isProject() ? context.indexPage(model) : context.modulePage(model)}\n`;
  }
}

export function useCompactTheme(app: Application, entries: readonly Entry[]): void {
  class EntryRouter extends ModuleRouter {
    override getIdealBaseName(item: Reflection): string {
      return entries.find(({ name }) => name === item.name)?.page ?? super.getIdealBaseName(item);
    }
  }
  app.renderer.defineTheme('compact', CompactTheme);
  app.renderer.defineRouter('entry', EntryRouter);
  app.options.setValue('theme', 'compact');
  app.options.setValue('router', 'entry');
}
