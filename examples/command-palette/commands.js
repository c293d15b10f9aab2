const root = document.documentElement;
const sidebar = document.querySelector('#sidebar');
const setFontSize = (size) => root.style.setProperty('font-size', size);

export const commands = [
  { title: 'Toggle Sidebar', keywords: ['panel'], run: () => sidebar.toggleAttribute('hidden') },
  { title: 'Toggle Dark Theme', keywords: ['night'], run: () => root.classList.toggle('dark') },
  { title: 'Use Large Font', keywords: ['zoom'], run: () => setFontSize('150%') },
  { title: 'Reset Font Size', keywords: ['zoom'], run: () => setFontSize('100%') },
];
