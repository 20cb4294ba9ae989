const SVG = 'http://www.w3.org/2000/svg';

/**
 * @param {number} x
 * @param {number} y
 * @param {number} r
 */
const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  overview: 'M4 16v-5M8 16V4M12 16V8M16 16v-3',
  users: `${circle(8, 6.5, 3)}M2.5 16.5a5.5 4.5 0 0 1 11 0M13.5 4a3 3 0 0 1 0 5M15.5 12.5q2 1.3 2 4`,
  roles: `M3 3h6.5l8 8-6.5 6.5-8-8z${circle(7, 7, 0.6)}`,
  organizations: 'M2.5 17h15M4.5 17V3.5h7.5V17M12 8h3.5v9M7 7h2.5M7 10h2.5M7 13h2.5',
  'member-roles': `M3.5 3.5h13v13h-13z${circle(10, 8.5, 2.2)}M6 16.5a4 3.5 0 0 1 8 0`,
  import: 'M10 12.5V3M6.5 6.5 10 3l3.5 3.5M3.5 12.5v4h13v-4',
  'sign-ins': 'M11.5 3.5h5v13h-5M3 10h9M9 7l3 3-3 3',
  security: 'M10 2.5l6.5 2.5v4.5q0 5.5-6.5 8-6.5-2.5-6.5-8V5z',
  audit: 'M8 6H6a4 4 0 0 0 0 8h2M12 6h2a4 4 0 0 1 0 8h-2M7 10h6',
  'api-keys': `${circle(6.5, 13.5, 3.5)}M9 11l7.5-7.5M14 6l2.5 2.5`,
  clients: 'M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z',
  webhooks: 'M11 2.5 4 11.5h5.5l-.5 6 7-9h-5.5z',
  keys: `M3 3.5h14v13H3z${circle(10, 10, 3)}M10 10h3`,
  leave: 'M8.5 3.5h-5v13h5M8 10h9M14 7l3 3-3 3',
  menu: 'M3 5h14M3 10h14M3 15h14',
  plus: 'M10 4.5v11M4.5 10h11',
  back: 'M12 5l-5 5 5 5',
  check: `${circle(10, 10, 7.5)}M7 10l2 2.2 4-4.4`,
  alert: `${circle(10, 10, 7.5)}M10 6v4.5M10 13.6v.1`,
  clock: `${circle(10, 10, 7.5)}M10 6v4l2.5 2`,
  search: `${circle(9, 9, 5.5)}M13 13l4 4`,
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3',
  tray: 'M3 11l2.5-7h9l2.5 7v5H3zM3 11h4l1 2h4l1-2h4',
};

/** @param {keyof PATHS} name */
export function icon(name) {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name]);
  return svg;
}
