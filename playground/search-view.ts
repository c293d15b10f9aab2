import { localeCodes } from 'polytrie/locales';
import { codeFor } from './code.js';
import { Combobox } from './combobox.js';
import { button, byId, languageName, make } from './dom.js';
import { startEngine } from './engine.js';
import { Fields } from './fields.js';
import { renderCells, renderHit } from './hits.js';
import type { Source } from './samples.js';
import type { ListSummary, ShownHit } from './worker.js';

const DEFAULT_FIELDS = 4;
const LIMIT = 10;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
/** Browsers round their clocks to a tenth of a millisecond. */
const duration = (milliseconds: number): string =>
  milliseconds < 0.1 ? 'under 0.1 ms' : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;

export class SearchView {
  readonly #query = byId<HTMLInputElement>('query');
  readonly #locale = byId<HTMLSelectElement>('locale');
  readonly #status = byId('status');
  readonly #engine = startEngine(byId('problem'));
  readonly #fields = new Fields(byId('fields'), () => this.#build());
  readonly #combobox = new Combobox(this.#query, byId('hits'), (index) => this.#choose(index));
  #list: ListSummary = { size: 0, columns: [], first: [] };
  #hits: ShownHit[] = [];
  /** Counts the lists and settings that were asked for, and has the last one that the index is made for. */
  #asked = 0;
  #built = -1;
  #isOpening = false;
  #buildTime = '';

  constructor() {
    const names = localeCodes.map((code) => [languageName(code), code]).sort();
    this.#locale.append(
      ...[['None', ''], ...names].map(([name, value]) => make('option', { value }, name)),
    );
    this.#locale.addEventListener('change', () => this.#build());
    // Pinyin that an input method is still composing is a query too.
    this.#query.addEventListener('input', () => this.#search());
  }

  /** Adds a list to the choices, and gives its radio button. */
  offer(source: Source): HTMLInputElement {
    const radio = make('input', { type: 'radio', name: 'list', class: 'unseen' });
    radio.addEventListener('change', () => this.#open(source));
    byId('lists').append(make('label', {}, radio, source.name));
    return radio;
  }

  async #open({ name, list, locale, fields, examples }: Source): Promise<void> {
    const turn = ++this.#asked;
    this.#isOpening = true;
    byId('problem').textContent = '';
    this.#status.textContent = `Reading ${name}…`;
    this.#query.value = examples[0] ?? '';
    this.#show([]);
    const summary = await this.#engine('open', list);
    if (turn !== this.#asked) return;
    this.#isOpening = false;
    this.#list = summary ?? { size: 0, columns: [], first: [] };
    this.#fields.reset(this.#list.columns, fields ?? this.#list.columns.slice(0, DEFAULT_FIELDS));
    this.#locale.value = locale;
    const buttons = examples.map((example) => button(example, () => this.#type(example)));
    byId('examples').replaceChildren(...(examples.length > 0 ? ['Try', ...buttons] : []));
    await this.#build();
  }

  #type(text: string): void {
    this.#query.value = text;
    this.#query.focus();
    this.#search();
  }

  async #build(): Promise<void> {
    // A list that is being read brings its own settings.
    if (this.#isOpening) return;
    const turn = ++this.#asked;
    this.#status.textContent = `Indexing ${count(this.#list.size, 'item')}…`;
    const milliseconds = await this.#engine('build', this.#fields.searched, this.#locale.value);
    if (milliseconds === undefined || turn !== this.#asked) return;
    this.#built = turn;
    this.#buildTime = duration(milliseconds);
    await this.#search();
  }

  async #search(): Promise<void> {
    const query = this.#query.value;
    byId('code').textContent = codeFor(this.#fields.searched, this.#locale.value, query);
    // The build that is under way ends with a search.
    if (this.#built !== this.#asked) return;
    const found = await this.#engine('search', query, LIMIT);
    if (!found || this.#built !== this.#asked) return;
    const items = count(this.#list.size, 'item');
    const isBlank = query.trim() === '';
    const hits =
      found.hits.length === 0
        ? 'No hits'
        : found.hits.length < LIMIT
          ? count(found.hits.length, 'hit')
          : `The top ${LIMIT}`;
    this.#status.textContent = isBlank
      ? `${items}, indexed in ${this.#buildTime}`
      : `${hits} among ${items} in ${duration(found.milliseconds)}`;
    if (this.#list.size === 0) this.#status.textContent = 'The list has no items';
    else if (this.#fields.searched.length === 0)
      this.#status.textContent = 'Tick a field to search';
    this.#show(found.hits, isBlank ? this.#list.first : []);
  }

  #show(hits: ShownHit[], preview: ListSummary['first'] = []): void {
    const { order } = this.#fields;
    this.#hits = hits;
    this.#combobox.show(hits.map((hit) => renderHit(hit, order)));
    byId('preview').replaceChildren(...preview.map((cells) => renderCells(cells, order)));
    byId('chosen').hidden = true;
  }

  #choose(index: number): void {
    byId('chosen-item').textContent = JSON.stringify(this.#hits[index].item, null, 2);
    byId('chosen').hidden = false;
  }
}
