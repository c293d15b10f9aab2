/** The keys and the ARIA state of an input with a list of options. The focus stays in the input. */
export class Combobox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #onChoose: (index: number) => void;
  #options: HTMLElement[] = [];
  #active = -1;

  constructor(input: HTMLInputElement, list: HTMLElement, onChoose: (index: number) => void) {
    this.#input = input;
    this.#list = list;
    this.#onChoose = onChoose;
    input.addEventListener('keydown', (event) => this.#onKey(event));
    list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  show(options: HTMLElement[]): void {
    options.forEach((option, index) => {
      option.id = `${this.#list.id}-${index}`;
      option.role = 'option';
      option.addEventListener('click', () => {
        this.#activate(index);
        this.#onChoose(index);
      });
    });
    this.#options = options;
    this.#list.replaceChildren(...options);
    this.#expand(true);
  }

  #expand(wanted: boolean): void {
    this.#list.hidden = !wanted || this.#options.length === 0;
    this.#input.ariaExpanded = String(!this.#list.hidden);
    this.#activate(-1);
  }

  #activate(index: number): void {
    this.#active = index;
    for (const [at, option] of this.#options.entries()) option.ariaSelected = String(at === index);
    const option = this.#options[index];
    if (option) this.#input.setAttribute('aria-activedescendant', option.id);
    else this.#input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  }

  #onKey(event: KeyboardEvent): void {
    // These keys belong to an input method while it composes. Safari tells so only by the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    const { length } = this.#options;
    if ((event.key === 'ArrowDown' || event.key === 'ArrowUp') && length > 0) {
      if (this.#list.hidden) this.#expand(true);
      this.#activate(
        event.key === 'ArrowDown'
          ? (this.#active + 1) % length
          : (Math.max(this.#active, 0) + length - 1) % length,
      );
    } else if (event.key === 'Enter' && !this.#list.hidden) {
      this.#onChoose(Math.max(this.#active, 0));
    } else if (event.key === 'Escape' && !this.#list.hidden) {
      this.#expand(false);
    } else if (event.key === 'Escape') {
      this.#input.value = '';
      this.#input.dispatchEvent(new Event('input'));
    } else return;
    event.preventDefault();
  }
}
