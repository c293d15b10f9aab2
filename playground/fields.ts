import { button, make } from './dom.js';

/** The control for which columns are searched, and in which order. */
export class Fields {
  /** All columns. */
  order: string[] = [];
  #checked = new Set<string>();
  readonly #list: HTMLElement;
  readonly #onChange: () => void;

  constructor(list: HTMLElement, onChange: () => void) {
    this.#list = list;
    this.#onChange = onChange;
  }

  get searched(): string[] {
    return this.order.filter((column) => this.#checked.has(column));
  }

  reset(columns: readonly string[], searched: readonly string[]): void {
    this.order = [...new Set([...searched, ...columns])];
    this.#checked = new Set(searched);
    this.#render();
  }

  #render(): void {
    this.#list.replaceChildren(
      ...this.order.map((column, at) =>
        make(
          'li',
          {},
          make('label', {}, this.#checkbox(column), column),
          this.#mover(at, -1),
          this.#mover(at, 1),
        ),
      ),
    );
  }

  #checkbox(column: string): HTMLElement {
    const box = make('input', { type: 'checkbox' });
    box.checked = this.#checked.has(column);
    box.addEventListener('change', () => {
      if (!this.#checked.delete(column)) this.#checked.add(column);
      this.#onChange();
    });
    return box;
  }

  #mover(from: number, step: -1 | 1): HTMLElement {
    const { order } = this;
    const to = from + step;
    const isAtEnd = to < 0 || to === order.length;
    const move = (): void => {
      if (isAtEnd) return;
      [order[from], order[to]] = [order[to], order[from]];
      this.#render();
      this.#list.children[to].querySelectorAll('button')[step < 0 ? 0 : 1].focus();
      this.#onChange();
    };
    // A disabled button would drop the focus.
    const attributes = {
      'aria-label': `Move ${order[from]} ${step < 0 ? 'up' : 'down'}`,
      'aria-disabled': String(isAtEnd),
    };
    return button(step < 0 ? '↑' : '↓', move, attributes);
  }
}
