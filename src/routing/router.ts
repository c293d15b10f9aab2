import { PolytrieError } from '../errors.js';
import { type PathCursor, PathTrie } from '../trie/path-trie.js';
import { check, describe, NAME, STRING } from '../validate.js';

/**
 * The result of `Router.match`. Check `status` first.
 *
 * - `found`: A route matched. The result has its `value`, its `pattern` and the decoded `params`.
 * - `wrong-method`: The path matched, but only for the methods in `allowed`.
 * - `not-found`: No route matched the path.
 * - `bad-path`: The path does not start with `/`, or contains an invalid percent escape.
 */
export type RouteMatch<V> =
  | { status: 'found'; value: V; pattern: string; params: Record<string, string> }
  | { status: 'wrong-method'; allowed: string[] }
  | { status: 'not-found' }
  | { status: 'bad-path' };

interface Route<V> {
  readonly pattern: string;
  /** The pattern's segments, as they were written. */
  readonly segments: readonly string[];
  readonly value: V;
}

/** The routes of one shape, by method. */
type Routes<V> = Map<string, Route<V>>;

// The trie's parts. A literal is marked, so that no path can pass for one of the others.
const LITERAL = '/';
const PARAMETER = ':';
const WILDCARD = '*';
const ANY_METHOD = '*';

/**
 * Finds the route for an HTTP method and a path. The time does not grow with the number of routes.
 * From left to right, a literal segment takes priority over a parameter, and a parameter over a
 * wildcard.
 *
 * @example
 * import { Router } from 'polytrie/routing';
 *
 * const router = new Router().add('GET', '/users/:id', 'show');
 * router.match('GET', '/users/7?tab=1');
 * // { status: 'found', value: 'show', pattern: '/users/:id', params: { id: '7' } }
 * router.match('POST', '/users/7'); // { status: 'wrong-method', allowed: ['GET'] }
 */
export class Router<V> {
  readonly #routes = new PathTrie<Routes<V>>();

  /**
   * Adds a route, and returns the router. The method `*` matches any method. In the pattern,
   * `:name` matches one segment, and `*` or `*name` matches the rest of the path.
   *
   * @throws `CONFLICT` if another route has the same method and matches the same paths, or
   * `INVALID_ARGUMENT` if the pattern is invalid.
   */
  add(method: string, pattern: string, value: V): this {
    check('The method', method, NAME);
    const { segments, shape } = parsePattern(pattern);
    const routes: Routes<V> = this.#routes.get(shape) ?? new Map();
    const name = method.toUpperCase();
    const rival = routes.get(name);
    if (rival) {
      throw new PolytrieError(
        'CONFLICT',
        `${name} ${describe(pattern)} matches the same paths as ${describe(rival.pattern)}. Remove one of them.`,
      );
    }
    this.#routes.set(shape, routes.set(name, { pattern, segments, value }));
    return this;
  }

  /** Removes a route. Returns `false` if there is no such route. */
  remove(method: string, pattern: string): boolean {
    check('The method', method, NAME);
    const { shape } = parsePattern(pattern);
    const routes = this.#routes.get(shape);
    const wasThere = routes?.delete(method.toUpperCase()) ?? false;
    if (routes?.size === 0) this.#routes.delete(shape);
    return wasThere;
  }

  /**
   * Finds the route for a request. The path may include a query string and a fragment, as
   * `request.url` does. Parameters are decoded and may contain `/` or `..`, so validate one before
   * you use it as a file path.
   */
  match(method: string, path: string): RouteMatch<V> {
    check('The method', method, NAME);
    check('The path', path, STRING);
    const segments = path.startsWith('/')
      ? decodeAll(splitPath(path.split(/[?#]/, 1)[0]))
      : undefined;
    if (!segments) return { status: 'bad-path' };
    const allowed = new Set<string>();
    for (const routes of this.#fitting(segments)) {
      const route = routes.get(method.toUpperCase()) ?? routes.get(ANY_METHOD);
      if (route)
        return {
          status: 'found',
          value: route.value,
          pattern: route.pattern,
          params: paramsOf(route, segments),
        };
      for (const other of routes.keys()) allowed.add(other);
    }
    return allowed.size > 0
      ? { status: 'wrong-method', allowed: [...allowed].sort() }
      : { status: 'not-found' };
  }

  /** The routes that fit, the best first. Backtracking meets each node once at most. */
  *#fitting(segments: readonly string[]): Generator<Routes<V>> {
    const stack: [node: PathCursor<Routes<V>> | undefined, depth: number][] = [
      [this.#routes.at(), 0],
    ];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [node, depth] = top;
      if (!node) continue;
      // What is pushed last is tried first. A wildcard takes the rest, even if that is nothing.
      stack.push([node.step(WILDCARD), segments.length]);
      if (depth < segments.length) {
        if (segments[depth] !== '') stack.push([node.step(PARAMETER), depth + 1]);
        stack.push([node.step(LITERAL + segments[depth]), depth + 1]);
      } else if (node.value) {
        yield node.value;
      }
    }
  }

  get [Symbol.toStringTag](): string {
    return 'Router';
  }
}

/** A slash at the end makes no difference. */
function splitPath(path: string): string[] {
  const segments = path.split('/').slice(1);
  return segments.at(-1) === '' ? segments.slice(0, -1) : segments;
}

function decodeAll(segments: readonly string[]): string[] | undefined {
  try {
    return segments.map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

const isNamed = (segment: string): boolean => segment[0] === PARAMETER || segment[0] === WILDCARD;
const nameOf = (segment: string): string => segment.slice(1) || WILDCARD;

function parsePattern(pattern: string): { segments: string[]; shape: string[] } {
  check('The pattern', pattern, STRING);
  const refuse = (rule: string): never => {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      `The pattern ${describe(pattern)} is not valid: ${rule}.`,
    );
  };
  if (!pattern.startsWith('/') || /[?#]/.test(pattern))
    refuse('it must start with / and have no ? or #');
  const segments = splitPath(pattern);
  const named = segments.filter(isNamed);
  if (named.some((segment) => !/^(?:\*|[:*][\p{L}\p{N}_$-]+)$/u.test(segment))) {
    refuse('a parameter is a whole segment, with a name of letters and digits');
  }
  // `/v1/job:cancel` is a literal that some APIs have.
  if (segments.some((segment) => /.\*|[-._]:/.test(segment)))
    refuse('a parameter is a whole segment; write a literal * as %2A');
  if (new Set(named.map(nameOf)).size < named.length) refuse('two parameters have one name');
  if (segments.slice(0, -1).some((segment) => segment[0] === WILDCARD)) refuse('* must come last');
  const decoded = decodeAll(segments) ?? refuse('a % must start an escape, such as %25');
  return {
    segments,
    shape: segments.map((segment, at) => (isNamed(segment) ? segment[0] : LITERAL + decoded[at])),
  };
}

function paramsOf<V>(route: Route<V>, values: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    route.segments.flatMap((segment, at) => {
      if (!isNamed(segment)) return [];
      return [[nameOf(segment), segment[0] === WILDCARD ? values.slice(at).join('/') : values[at]]];
    }),
  );
}
