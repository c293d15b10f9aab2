import { describe } from '../../validate.js';

const RECALCULATE = 'Open the workbook in a spreadsheet, and save it again.';

const MESSAGES = {
  error: ['Errors are read as empty cells', 'Mend them in the workbook.'],
  unsaved: ['Formulas without a saved result are read as empty cells', RECALCULATE],
  zero: ['Formulas that may never have been calculated are read as 0', RECALCULATE],
} as const;

type Kind = keyof typeof MESSAGES;

const MAX_NAMED = 3;

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

/** The cells of a sheet that have no value to read. A whole column of them gives one notice. */
export class Faults {
  readonly #byKind = new Map<Kind, { named: string[]; count: number }>();

  add(kind: Kind, column: number, line: number, shown?: string): void {
    const cells = this.#byKind.get(kind) ?? { named: [], count: 0 };
    this.#byKind.set(kind, cells);
    if (cells.count++ >= MAX_NAMED) return;
    cells.named.push(`${lettersOf(column)}${line}${shown ? ` (${describe(shown)})` : ''}`);
  }

  notices(sheet: string): string[] {
    return [...this.#byKind].map(([kind, { named, count }]) => {
      const [fault, remedy] = MESSAGES[kind];
      const more = count > MAX_NAMED ? ` and ${(count - MAX_NAMED).toLocaleString('en')} more` : '';
      return `${fault}: ${named.join(', ')}${more}, on the sheet ${describe(sheet)}. ${remedy}`;
    });
  }
}
