// Writes a declaration of the merged engine as esbuild would minify it. That numbers the variables of
// each scope on from those of the scope around it, and gives all with one number the same letter.
import ts from 'typescript';
import { isReference, layoutOf } from './declarations.js';
import { isBound } from './effects.js';
import { INNER_BLOCK, SPARE } from './forms.js';
import type { Wording } from './wording.js';

/** A name that a minifier or the tuner may change. */
interface Word {
  readonly name: string;
  readonly isProperty?: boolean;
  /** For a local variable: its number. */
  slot?: number | undefined;
  /** For a property's value: its key. A minifier writes `{e:e}` as `{e}`. */
  readonly key?: Word | undefined;
}

export type Printed = readonly (string | Word)[];

export interface Spelling {
  /** The names of the declarations and of the `#private` members. */
  readonly globals: ReadonlyMap<string, string>;
  /** By the number of a variable. */
  readonly letters: readonly string[];
  readonly properties: ReadonlyMap<string, string>;
}

interface Scope {
  readonly outer?: Scope | undefined;
  readonly names: string[];
}

const opensScope = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  ts.isBlock(node) ||
  ts.isCatchClause(node) ||
  ts.isIterationStatement(node, false);

const countOf = (scope?: Scope): number => (scope ? scope.names.length + countOf(scope.outer) : 0);

function slotOf(name: string, scope?: Scope): number | undefined {
  if (!scope) return undefined;
  const at = scope.names.indexOf(name);
  return at < 0 ? slotOf(name, scope.outer) : countOf(scope.outer) + at;
}

/** The key of which this variable is the value, in a literal or a pattern. */
function keyOf(variable: ts.Identifier): ts.Node | undefined {
  const { parent } = variable;
  if (ts.isShorthandPropertyAssignment(parent)) return variable;
  if (ts.isPropertyAssignment(parent) && parent.initializer === variable) return parent.name;
  if (!ts.isBindingElement(parent) || parent.name !== variable || parent.dotDotDotToken)
    return undefined;
  return ts.isObjectBindingPattern(parent.parent) ? (parent.propertyName ?? variable) : undefined;
}

const asBytes = (text: string): string =>
  /[^ -~]/.test(text) ? Buffer.from(text).toString('latin1') : text;

/** The declaration must be free of spaces that a minifier would drop. */
export function print(declaration: ts.Node, wording: Wording): Printed {
  const printed: (string | Word)[] = [];
  const variables: [Word, Scope | undefined][] = [];
  let scope: Scope | undefined;
  let endsInWord = false;

  function addText(text: string): void {
    if (!text) return;
    const before = typeof printed.at(-1) === 'string' ? (printed.pop() as string) : '';
    const wouldJoin = endsInWord
      ? /^(\w|\.\d)/.test(text)
      : /^\+\+|^--/.test(before.slice(-1) + text[0]);
    printed.push(before + (wouldJoin ? ' ' : '') + text);
    endsInWord = /\w$/.test(text);
  }

  function addWord(word: Word): Word {
    if (endsInWord && !word.key) addText(' ');
    printed.push(word);
    endsInWord = true;
    return word;
  }

  function addVariable(name: string, isNew: boolean, key?: Word): void {
    if (isNew) scope?.names.push(name);
    variables.push([addWord({ name, key }), scope]);
  }

  function addName(node: ts.MemberName): void {
    const [name] = layoutOf(node) as [string];
    if (ts.isPrivateIdentifier(node)) {
      endsInWord = false;
      addWord({ name });
      return;
    }
    if (ts.isFunctionDeclaration(node.parent) && node.parent.name === node) {
      // The name belongs to the scope around the function.
      scope?.outer?.names.push(name);
      addVariable(name, false);
      return;
    }
    const key = keyOf(node);
    if (key === node || !(isBound(node) || isReference(node))) addWord({ name, isProperty: true });
    else if (key && ts.isIdentifier(key)) printed.pop();
    if (isBound(node) || isReference(node)) {
      const word = key && ts.isIdentifier(key) ? (printed.at(-1) as Word) : undefined;
      addVariable(name, isBound(node), word);
    }
  }

  function add(place: ts.Node): void {
    const node = wording.partAt(place);
    if (ts.isMemberName(node)) addName(node);
    else if (ts.isToken(node)) addText(asBytes(layoutOf(node)[0] as string));
    else addParts(node);
  }

  function addParts(node: ts.Node): void {
    const outer = scope;
    if (opensScope(node)) scope = { outer, names: [] };
    for (const part of wording.layoutOf(node)) {
      if (part === INNER_BLOCK) scope = { outer: scope, names: [] };
      if (part === SPARE) addVariable(SPARE, true);
      else if (typeof part === 'string') addText(part.trim());
      else add(part);
    }
    if (opensScope(node)) scope = outer;
  }

  add(declaration);
  for (const [word, its] of variables) word.slot = slotOf(word.name, its);
  return printed;
}

export function spell(printed: Printed, { globals, letters, properties }: Spelling): string {
  const textOf = ({ name, isProperty, slot }: Word): string =>
    slot === undefined
      ? ((isProperty ? properties : globals).get(name) ?? name)
      : (letters[slot] ?? name);
  let text = '';
  for (const word of printed) {
    if (typeof word === 'string') text += word;
    else if (!word.key) text += textOf(word);
    else if (textOf(word) !== textOf(word.key)) text += `:${textOf(word)}`;
  }
  return text;
}
