import { byId } from './dom.js';
import { SAMPLES } from './samples/index.js';
import { SearchView } from './search-view.js';
import type { Source } from './source.js';
import { startTextView } from './text-view.js';

const tabs = [byId('search-tab'), byId('text-tab')];
let hasTextView = false;

function select(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls') as string).hidden = tab !== chosen;
  }
  chosen.focus();
  if (chosen !== tabs[1] || hasTextView) return;
  hasTextView = true;
  startTextView();
}

tabs.forEach((tab, at) => {
  tab.addEventListener('click', () => select(tab));
  tab.addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') select(tabs[1 - at]);
  });
});

const view = new SearchView();
const [firstSample] = SAMPLES.map((sample) => view.offer(sample));

function openFile(file: File | undefined): void {
  if (!file) return;
  select(tabs[0]);
  view.offer({ name: file.name, list: file, locale: '', examples: [] }).click();
  byId('query').focus();
}

const picker = byId<HTMLInputElement>('file');
picker.addEventListener('change', () => {
  openFile(picker.files?.[0]);
  picker.value = '';
});
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') openFile(event.dataTransfer.files[0]);
  });
}

// It tells of the file that the command was given. The worker fetches the list itself, which may be large.
const given: Omit<Source, 'list' | 'examples'> | null = await fetch('file.json')
  .then((response) => response.json())
  .catch(() => null);
(given
  ? view.offer({ ...given, list: new URL('list.json', location.href).href, examples: [] })
  : firstSample
).click();
byId('query').focus();
