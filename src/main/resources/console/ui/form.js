import { ApiError } from '../lib/api.js';
import { fill, h } from '../lib/dom.js';
import { notice } from './parts.js';

/**
 * Puts each of the API's complaints under its field.
 * @param {HTMLFormElement} element
 * @param {{field: string, message: string}[]} details
 * @returns {boolean} whether all of them found one
 */
function markFields(element, details) {
  let placed = 0;
  for (const field of element.querySelectorAll('.field')) {
    const own = details.filter((detail) => detail.field.replace(/\[\d+\]$/, '') === field.dataset.name);
    const text = own.length > 0 && `${field.dataset.label} ${own.map((detail) => detail.message).join('; ')}.`;
    fill(field.querySelector('.problem'), text);
    field.querySelector('input, select, textarea')?.setAttribute('aria-invalid', String(own.length > 0));
    placed += own.length;
  }
  element.querySelector('details:has([aria-invalid=true])')?.setAttribute('open', '');
  element.querySelector('[aria-invalid=true]')?.focus();
  return placed > 0 && placed === details.length;
}

/**
 * A form that is sent once at a time, and that keeps what was typed when it is refused.
 * @param {Content} fields
 * @param {Content} buttons
 * @param {(values: FormData) => Promise<void>} action
 */
export function form(fields, buttons, action) {
  const alert = h('div', { role: 'alert' });
  const element = h('form.form', { onsubmit }, fields, alert, h('div.actions', buttons));
  async function onsubmit(event) {
    event.preventDefault();
    if (element.ariaBusy === 'true') {
      return;
    }
    element.ariaBusy = 'true';
    fill(alert);
    markFields(element, []);
    try {
      await action(new FormData(element));
    } catch (error) {
      if (!markFields(element, error.details ?? [])) {
        fill(alert, notice('bad', error.message));
      }
    } finally {
      element.ariaBusy = 'false';
    }
  }
  return element;
}

/**
 * The named values, with null for an empty one.
 * @param {FormData} values
 * @param {string[]} names
 */
export const valuesOf = (values, names) => Object.fromEntries(names.map((name) => [name, values.get(name) || null]));

/**
 * @param {FormData} values
 * @param {string} name of a field whose items are parted by spaces or lines
 */
export const wordsIn = (values, name) => values.get(name).split(/\s+/).filter(Boolean);

/**
 * @param {FormData} values
 * @param {string} name
 * @returns {any} null for an empty field
 */
export function jsonIn(values, name) {
  try {
    return JSON.parse(values.get(name).trim() || 'null');
  } catch (error) {
    throw new ApiError(400, { message: error.message, details: [{ field: name, message: 'must be JSON' }] });
  }
}

/**
 * Only what differs, so that a save undoes nobody else's edit.
 * @param {object} stored
 * @param {object} entered
 */
export const changesTo = (stored, entered) =>
  Object.fromEntries(
    Object.entries(entered).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(stored[name] ?? null)),
  );
