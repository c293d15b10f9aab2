import { localeCodes } from 'polytrie/locales';
import { DEFAULT_LIMIT } from '../src/search/request.js';
import { codeFor } from './code.js';
import { Combobox } from './combobox.js';
import { button, byId, languageName, make } from './dom.js';
import { startEngine } from './engine.js';
import { Fields } from './fields.js';
import { isLong, type Look, renderCells, renderHit } from './hits.js';
import type { Layout } from './layout.js';
import { PageControls } from './page-controls.js';
import type { Example, Source } from './source.js';
import type { Found, ListSummary, ShownHit } from './worker.js';

const DEFAULT_FIELDS = 4;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
/** Browsers round their clocks to a tenth of a millisecond. */
const duration = (milliseconds: number): string =>
  milliseconds < 0.1 ? 'under 0.1 ms' : `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;

export class SearchView {
  readonly #query = byId<HTMLInputElement>('query');
  readonly #locale = byId<HTMLSelectElement>('locale');
  readonly #asPage = byId<HTMLInputElement>('as-page');
  readonly #status = byId('status');
  readonly #engine = startEngine(byId('problem'));
  readonly #fields = new Fields(byId('fields'), () => this.#build());
  readonly #page = new PageControls(() => this.#search());
  readonly #combobox = new Combobox(this.#query, byId('hits'), (index) => this.#choose(index));
  #list: ListSummary = { size: 0, columns: [], first: [] };
  #declared: Layout | undefined;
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
    this.#asPage.addEventListener('change', () => this.#arrange().then(() => this.#search()));
    // Pinyin that an input method is still composing is a query too.
    this.#query.addEventListener('input', () => this.#searchAnew());
  }

  /** Adds a list to the choices, and gives its radio button. */
  offer(source: Source): HTMLInputElement {
    const radio = make('input', { type: 'radio', name: 'list', class: 'unseen' });
    radio.addEventListener('change', () => this.#open(source));
    byId('lists').append(make('label', {}, radio, source.name));
    return radio;
  }

  async #open({ name, list, locale, fields, examples, layout }: Source): Promise<void> {
    const turn = ++this.#asked;
    this.#isOpening = true;
    byId('problem').textContent = '';
    this.#status.textContent = `Reading ${name}…`;
    this.#query.value = layout ? '' : (examples[0]?.[0] ?? '');
    this.#asPage.checked = layout !== undefined;
    this.#page.reset(undefined);
    this.#show([]);
    const summary = await this.#engine('open', list);
    if (turn !== this.#asked) return;
    this.#isOpening = false;
    this.#list = summary ?? { size: 0, columns: [], first: [] };
    this.#fields.reset(this.#list.columns, fields ?? this.#list.columns.slice(0, DEFAULT_FIELDS));
    this.#locale.value = locale;
    this.#declared = layout;
    const buttons = examples.map((example) => this.#example(example));
    byId('examples').replaceChildren(...(examples.length > 0 ? ['Try', ...buttons] : []));
    await Promise.all([this.#arrange(), this.#build()]);
  }

  #example([query, note]: Example): HTMLElement {
    const element = button(query, () => {
      this.#query.value = query;
      this.#query.focus();
      this.#searchAnew();
    });
    if (note) element.append(' ', make('small', {}, note));
    return element;
  }

  /** Puts up the controls of a page of results, or takes them down. */
  async #arrange(): Promise<void> {
    const isWanted = (): boolean => this.#asPage.checked && !this.#isOpening;
    const layout = isWanted() ? await this.#engine('layout', this.#declared) : undefined;
    this.#page.reset(isWanted() ? layout : undefined);
  }

  #searchAnew(): void {
    this.#page.rewind();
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
    const { options } = this.#page;
    byId('code').textContent = codeFor({
      fields: this.#fields.searched,
      locale: this.#locale.value,
      query,
      options,
      hasSnippets: this.#list.first.some((cells) => [...cells.values()].flat().some(isLong)),
    });
    // The build that is under way ends with a search.
    if (this.#built !== this.#asked) return;
    const found = await this.#engine('search', query, options);
    if (!found || this.#built !== this.#asked) return;
    const isBlank = query.trim() === '';
    this.#status.textContent = this.#describe(found, isBlank && !options?.where);
    this.#page.show(found.total ?? 0, found.facets ?? {});
    this.#show(found.hits, isBlank && !options ? this.#list.first : []);
  }

  #describe({ hits, total, milliseconds }: Found, isWholeList: boolean): string {
    if (this.#list.size === 0) return 'The list has no items';
    if (this.#fields.searched.length === 0) return 'Tick a field to search';
    const items = count(this.#list.size, 'item');
    if (isWholeList) return `${items}, indexed in ${this.#buildTime}`;
    const among = `among ${items} in ${duration(milliseconds)}`;
    if (hits.length === 0) return `No hits ${among}`;
    if (total === undefined && hits.length === DEFAULT_LIMIT)
      return `The top ${DEFAULT_LIMIT} ${among}`;
    return `${count(total ?? hits.length, 'hit')} ${among}`;
  }

  #show(hits: ShownHit[], preview: ListSummary['first'] = []): void {
    const look: Look = {
      order: this.#fields.order,
      language: this.#locale.value,
      amounts: this.#page.layout?.amounts ?? [],
    };
    this.#hits = hits;
    this.#combobox.show(hits.map((hit) => renderHit(hit, look)));
    byId('preview').replaceChildren(...preview.map((cells) => renderCells(cells, look)));
    byId('chosen').hidden = true;
  }

  #choose(index: number): void {
    byId('chosen-item').textContent = JSON.stringify(this.#hits[index].item, null, 2);
    byId('chosen').hidden = false;
  }
}
