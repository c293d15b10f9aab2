import { PolytrieError } from '../errors.js';
import { describe } from '../validate.js';

/** The columns that `--fields` names, in any letter case. An object's name stands for all in it. */
export function chooseColumns(wanted: readonly string[], columns: readonly string[]): string[] {
  const plain = (name: string): string => `${name.trim().normalize().toLowerCase()}.`;
  const chosen = wanted.flatMap((name) => {
    if (columns.includes(name)) return name;
    const alike = columns.filter((column) => plain(column).startsWith(plain(name)));
    if (alike.length > 0) return alike;
    throw new PolytrieError(
      'INVALID_OPTION',
      `There is no field ${describe(name)}. The file has: ${columns.join(', ')}. ` +
        'If those are not its columns, use --no-header or --delimiter.',
    );
  });
  return [...new Set(chosen)];
}
