interface Point {
  name: string;
  ms: number;
  relevance: number;
}

const [WIDTH, HEIGHT] = [720, 380];
const PLOT = { left: 64, right: 690, top: 56, bottom: 326 };
const TITLE = 'Relevance against the time of a keystroke, over 300,000 places';

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --muted: #59636e; --grid: #e4e7eb; --ours: #0969da }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --muted: #9198a1; --grid: #262c36; --ours: #4493f8 }
  }
  rect { fill: var(--paper) }
  line { stroke: var(--grid) }
  circle { fill: var(--muted) }
  text { font: 13px system-ui, sans-serif; fill: var(--ink); text-anchor: middle }
  .axis { fill: var(--muted) }
  .title { font-size: 15px; font-weight: 600 }
  .ours { fill: var(--ours); font-weight: 600 }`;

const between = (from: number, to: number, share: number): number =>
  Math.round(from + (to - from) * share);
const steps = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);
const text = (x: number, y: number, content: string, kind = ''): string =>
  `<text x="${x}" y="${y}" class="${kind}">${content}</text>`;

/** A scatter plot as SVG, with time on a logarithmic axis. The first point stands out. */
export function drawChart(points: readonly Point[]): string {
  const powers = points.map(({ ms }) => Math.log10(ms));
  const [quickest, slowest] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const lowestTenth = Math.floor(10 * Math.min(...points.map(({ relevance }) => relevance)));
  const xOf = (power: number): number =>
    between(PLOT.left, PLOT.right, (power - quickest) / (slowest - quickest));
  const yOf = (tenths: number): number =>
    between(PLOT.bottom, PLOT.top, (tenths - lowestTenth) / (10 - lowestTenth));

  const columns = steps(quickest, slowest).flatMap((power) => [
    `<line x1="${xOf(power)}" x2="${xOf(power)}" y1="${PLOT.top}" y2="${PLOT.bottom}"/>`,
    text(xOf(power), PLOT.bottom + 20, (10 ** power).toLocaleString('en'), 'axis'),
  ]);
  const rows = steps(lowestTenth, 10).flatMap((tenths) => [
    `<line x1="${PLOT.left}" x2="${PLOT.right}" y1="${yOf(tenths)}" y2="${yOf(tenths)}"/>`,
    text(PLOT.left - 18, yOf(tenths) + 4, (tenths / 10).toFixed(1), 'axis'),
  ]);
  const centres = points.map(({ relevance }, at) => [xOf(powers[at]), yOf(10 * relevance)]);
  const marks = centres.flatMap(([x, y], at) => {
    const kind = at === 0 ? 'ours' : '';
    const isCrowded = centres.some(([otherX, otherY], other) => {
      const above = y - otherY || at - other;
      return above > 0 && above < 30 && Math.abs(otherX - x) < 70;
    });
    return [
      `<circle cx="${x}" cy="${y}" r="5" class="${kind}"/>`,
      text(x, isCrowded ? y + 20 : y - 11, points[at].name, kind),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">`,
    `<title>${TITLE}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect width="${WIDTH}" height="${HEIGHT}"/>`,
    text(WIDTH / 2, 26, TITLE, 'title'),
    text(WIDTH / 2, HEIGHT - 10, 'Mean milliseconds a keystroke (left is quicker)', 'axis'),
    `<g transform="rotate(-90)">${text(-HEIGHT / 2, 18, 'MRR@10 (up is better)', 'axis')}</g>`,
    ...columns,
    ...rows,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
