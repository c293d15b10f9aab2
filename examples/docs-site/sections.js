export const sections = [
  { url: '/#start', heading: 'Start', text: 'The timer runs anywhere.' },
  { url: '/#embedding', heading: 'Embedding', text: 'Add a <script> tag to your page.' },
];
