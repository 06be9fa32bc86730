import type { Complex } from '@lin/core';
import { numeralOf } from '../ui/digits.ts';
import { element } from '../ui/dom.ts';

/** The leading entries of a vector, with what is known of their accuracy. */
export interface Entries {
  readonly values: readonly (number | Complex)[];
  /** A bound on the absolute error of each. */
  readonly errors: readonly number[];
  /** The significant digits that the dtype holds. */
  readonly capacity: number;
  /** Of the whole vector. */
  readonly length: number;
}

function entryOf(entry: number | Complex, error: number, capacity: number): HTMLElement {
  const part = (value: number, plus: string, unit = '') => {
    const { trusted, doubtful, exponent } = numeralOf(Math.abs(value), error, capacity);
    const sign = value < 0 ? '−' : plus;
    return element('span', '', sign, trusted, element('span', 'doubtful', doubtful), exponent, unit);
  };
  const parts =
    typeof entry === 'number' ? [part(entry, ' ')] : [part(entry.re, ' '), part(entry.im, '+', 'i')];
  return element('li', '', ...parts);
}

/** By file name. An address keeps its file in memory until it is revoked. */
const csvAddresses = new Map<string, string>();

/** A titled list in which doubtful digits are faded, and a link that saves the whole vector. */
export function listOf(title: HTMLElement, entries: Entries, csv: File, remark = ''): HTMLElement[] {
  const { values, errors, capacity, length } = entries;
  const href = URL.createObjectURL(csv);
  URL.revokeObjectURL(csvAddresses.get(csv.name) ?? '');
  csvAddresses.set(csv.name, href);
  const save = Object.assign(element('a', 'open', 'Save as CSV'), { href, download: csv.name });
  const list = element('ol', 'entries', ...values.map((value, k) => entryOf(value, errors[k], capacity)));
  list.tabIndex = 0;
  const cropped =
    values.length < length ? `These are the first ${values.length} of ${length.toLocaleString('en')}.` : '';
  return [
    element('div', 'caption', title, save),
    list,
    element('p', 'hint', `Faded digits lie within the error bound. ${cropped} ${remark}`),
  ];
}
