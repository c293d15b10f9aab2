import { SearchIndex } from 'polytrie';
import { en } from 'polytrie/locales/en';

async function loadIndex() {
  const response = await fetch('/dishes.ptx');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return SearchIndex.load(await response.arrayBuffer(), { locale: en });
}

export const index = await loadIndex().catch((error) => {
  document.querySelector('#status').textContent = `The index did not load: ${error.message}`;
  throw error;
});
