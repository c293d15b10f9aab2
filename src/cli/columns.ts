import { PolytrieError } from '../errors.js';
import { describe } from '../validate.js';

/** The columns of a name in any letter case. An object's name stands for all in it. */
export function columnsLike(name: string, columns: readonly string[]): string[] {
  if (columns.includes(name)) return [name];
  const plain = (text: string): string => `${text.trim().normalize().toLowerCase()}.`;
  return columns.filter((column) => plain(column).startsWith(plain(name)));
}

/** The one column that a flag names. A list without items has no name to hold it against. */
export function chooseColumn(flag: string, name: string, columns: readonly string[]): string {
  if (columns.length === 0) return name;
  const alike = columnsLike(name, columns);
  if (alike.length === 1) return alike[0];
  throw new PolytrieError(
    'INVALID_OPTION',
    alike.length > 0
      ? `${flag} takes one column, and ${describe(name)} stands for: ${alike.join(', ')}.`
      : `There is no column ${describe(name)} for ${flag}. The columns are: ${columns.join(', ')}.`,
  );
}

/** As `chooseColumn`, in an index that has a list of the columns that such a flag may name. */
export function chooseFilterable(flag: string, name: string, columns: readonly string[]): string {
  if (columnsLike(name, columns).length > 0) return chooseColumn(flag, name, columns);
  throw new PolytrieError(
    'INVALID_OPTION',
    `${flag} needs a filterable column, and ${describe(name)} is none. The index has: ${columns.join(', ') || 'none'}. ` +
      'Name them with polytrie index --filterable and --replace.',
  );
}

/** The columns that `--fields` names. */
export function chooseColumns(wanted: readonly string[], columns: readonly string[]): string[] {
  const chosen = wanted.flatMap((name) => {
    const alike = columnsLike(name, columns);
    if (alike.length > 0) return alike;
    throw new PolytrieError(
      'INVALID_OPTION',
      `There is no field ${describe(name)}. The file has: ${columns.join(', ')}. ` +
        'If those are not its columns, use --no-header or --delimiter.',
    );
  });
  return [...new Set(chosen)];
}
