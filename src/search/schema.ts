import { PolytrieError } from '../errors.js';
import { combineLocales } from '../text/combine.js';
import { DEFAULT_LOCALE, LOCALE, type Locale } from '../text/locale.js';
import {
  BOOLEAN,
  checkedSettings,
  describe,
  FUNCTION,
  isFunction,
  isString,
  NAME,
  type Rule,
} from '../validate.js';
import type { FieldSchema, Row, Texts } from './field.js';
import { KINDS } from './kinds/index.js';
import { type Kind, ownKindsOf, withKinds } from './match/kind.js';
import { pathReader, presentValues } from './path.js';
import type { FieldSettings, Id, SearchIndexOptions, Synonyms } from './types.js';

type Reader<T> = (item: T) => unknown;
export type FieldDefinition<T> = FieldSettings & { name: string; get?: Reader<T> | undefined };

// The scale of the field with the lowest weight. Sums of levels fit in 30 bits if the weights are
// equal, and are exact for any weights.
const UNIT_SCALE = 1 << 17;
/** If all weights are equal, each field's relevance is this fraction of the previous one's. */
const LATER_FIELD = 0.55;
const MAX_WEIGHT_RATIO = 1e6;

export const LOCALES: Rule = [
  (value) => [value].flat().every(LOCALE[0]),
  `${LOCALE[1]}, or a list`,
];
export const SOURCE: Rule = [
  (value) => NAME[0](value) || isFunction(value),
  'a field name or a function',
];
export const FIELDS: Rule = [
  (value) => Array.isArray(value) && value.length > 0,
  'an array of at least one field',
];
const FIELD_RULES: Record<string, Rule> = {
  name: NAME,
  get: FUNCTION,
  weight: [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'],
  locale: LOCALES,
  typos: BOOLEAN,
  abbreviations: BOOLEAN,
  pinyin: BOOLEAN,
};

/** The fields of an index, and the readers of their values. The caller checks the options. */
export class Schema<T> {
  readonly fields: readonly FieldSchema[];
  readonly #readers: readonly Reader<T>[];
  readonly options: SearchIndexOptions<T>;
  readonly readId: Reader<T> | undefined;
  readonly #readBoost: Reader<T> | undefined;

  /** `synonymsOf` is passed in, so that the bundle of `fuzzySearch` does not include it. */
  constructor(
    options: SearchIndexOptions<T>,
    synonymsOf?: (groups: Synonyms, locale: Locale) => Kind,
  ) {
    const definitions = (options.fields ?? [{ name: 'value', get: plainItem }]).map(fillField<T>);
    const weights = definitions.map(({ weight }) => weight);
    const unit = Math.max(Math.min(...weights), Math.max(...weights) / MAX_WEIGHT_RATIO);
    const shared = toLocale(options.locale ?? []);
    const report = options.onProgress;
    let kinds: Kind[] | undefined;
    this.fields = definitions.map((definition, index) => {
      const { name, weight, typos, abbreviations } = definition;
      if (definitions.findIndex((other) => other.name === name) < index) {
        throw new PolytrieError('INVALID_OPTION', `The field "${name}" is listed twice.`);
      }
      // Subtracting the index lets the earlier field win a tie, without changing any other order.
      const scale = Math.round(Math.max(1, weight / unit) * UNIT_SCALE) - index;
      // Without weights, only the order of the fields distinguishes a heading from a body.
      const priority = weights.every((other) => other === weight)
        ? LATER_FIELD ** index
        : weight / Math.max(...weights);
      const locale = definition.locale ? toLocale(definition.locale) : shared;
      const pinyin = definition.pinyin && locale.readings !== DEFAULT_LOCALE.readings;
      const onProgress =
        report && ((share: number) => report((index + share) / definitions.length));
      // The first field's locale splits the query for all fields, so it also analyses the synonyms.
      kinds ??=
        synonymsOf && options.synonyms?.length ? [synonymsOf(options.synonyms, locale)] : [];
      return {
        kinds: KINDS.concat(ownKindsOf(locale), kinds),
        name,
        index,
        scale,
        priority,
        locale,
        typos,
        abbreviations,
        pinyin,
        onProgress,
      };
    });
    this.#readers = definitions.map(({ name, get }) => get ?? pathReader(name));
    this.options = options;
    this.readId = toReader(options.id);
    this.#readBoost = toReader(options.boost);
  }

  /** `index` is the item's place among those being written. */
  rowOf(item: T, order: number, index = 0): Row<T> {
    if (item === undefined || item === null)
      throw invalidItem(`Item ${index} is ${item}. Leave it out.`);
    const texts = new Array<Texts>(this.fields.length);
    for (const field of this.fields) {
      texts[field.index] = toTexts(this.#readers[field.index](item), field.name);
    }
    return { item, boost: toBoost(this.#readBoost?.(item) ?? 0), order, texts };
  }
}

/** `index` is the item's place among those being written. */
export function idOf<T>({ readId }: Schema<T>, item: T, index = 0): Id {
  const id = readId?.(item);
  if (isString(id) || Number.isFinite(id)) return id as Id;
  throw invalidItem(
    `The id of item ${index} is ${describe(id)}. Give each item a string or a number.`,
  );
}

const invalidItem = (message: string): PolytrieError => new PolytrieError('INVALID_ITEM', message);

export const defineField = <T>(field: unknown): FieldDefinition<T> =>
  checkedSettings('a field', field, 'name', FIELD_RULES);

type Filled = { weight: number; typos: boolean; abbreviations: boolean; pinyin: boolean };

export function fillField<T>(field: unknown): FieldDefinition<T> & Filled {
  const definition = defineField<T>(field);
  const { weight = 1, typos = true, abbreviations = true, pinyin = true } = definition;
  return { ...definition, weight, typos, abbreviations, pinyin };
}

function plainItem(item: unknown): unknown {
  if (typeof item !== 'object') return item;
  throw new PolytrieError(
    'INVALID_OPTION',
    'The items are objects, so the option "fields" must say what to search: { fields: [\'name\'] }.',
  );
}

function toLocale(option: Locale | readonly Locale[]): Locale {
  const locales = [option].flat();
  if (locales.length < 2) return locales[0] ?? DEFAULT_LOCALE;
  return withKinds(combineLocales(locales), locales.flatMap(ownKindsOf));
}

function toReader<T>(source: string | Reader<T> | undefined): Reader<T> | undefined {
  return isString(source) ? pathReader(source) : source;
}

function toTexts(value: unknown, field: string): Texts {
  if (isString(value)) return value;
  const texts = presentValues(value).map((element) => {
    if (typeof element !== 'object' && !isFunction(element)) return String(element);
    throw invalidItem(
      `The field "${field}" holds ${describe(element)}. Name a path inside it, or give the field a "get".`,
    );
  });
  return texts.length > 1 ? texts : (texts[0] ?? '');
}

function toBoost(value: unknown): number {
  const boost = Array.isArray(value) ? NaN : Number(value);
  if (Number.isFinite(boost)) return boost;
  throw invalidItem(`An item's boost is ${describe(value)}. Give a finite number, or none.`);
}
