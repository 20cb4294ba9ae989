import { figure, median } from '../lib/figures.js';
import { PRODUCTS, ROWS } from './rows.js';
import { measuredRows, valuesOf } from './targets.js';

const COLOURS = { native: '#2f81f7', jvm: '#79b8ff' };
const RIVAL_COLOUR = '#8c959f';
const [WIDTH, MARGIN, BAR_START, BAR_LENGTH, ROW] = [680, 20, 140, 400, 20];

// It paints its own background, because a page's theme need not be the system's.
const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .title { font-weight: 600 } .note { font-weight: 400; fill: #656d76 } .page { fill: #fff }
  @media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .note { fill: #9198a1 } .page { fill: #0d1117 } }`;

/**
 * A panel of bars for each row, each on a linear scale from zero.
 * @param {import('./contest.js').Results} results
 */
export function chart(results) {
  const shapes = [];
  let y = MARGIN + 12;
  for (const row of measuredRows(results)) {
    const { label, isRate } = ROWS[row];
    const bars = Object.keys(PRODUCTS)
      .filter((id) => id in results[row])
      .map((id) => ({ id, value: median(valuesOf(results[row][id])) }));
    const longest = Math.max(...bars.map(({ value }) => value));
    const note = `<tspan class="note">(${isRate ? 'per second; more' : 'less'} is better)</tspan>`;
    shapes.push(`<text class="title" x="${MARGIN}" y="${y}">${label} ${note}</text>`);
    for (const { id, value } of bars) {
      y += ROW;
      const length = Math.max(1, Math.round((value / longest) * BAR_LENGTH));
      shapes.push(
        `<text x="${MARGIN}" y="${y}">${PRODUCTS[id]}</text>`,
        `<rect x="${BAR_START}" y="${y - 12}" width="${length}" height="15" rx="2" fill="${COLOURS[id] ?? RIVAL_COLOUR}"/>`,
        `<text x="${BAR_START + length + 6}" y="${y}">${figure(value)}</text>`,
      );
    }
    y += ROW + 10;
  }
  const height = y - 10;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Latchkey beside Keycloak and Better Auth, each on one core</title>
<style>${STYLE}
</style>
<rect class="page" width="100%" height="100%" rx="6"/>
${shapes.join('\n')}
</svg>
`;
}
