import type { Complex } from '@lin/core';
import type { MethodName } from '@lin/solve';
import { element, find, showMessage, showNotes } from '../ui/dom.ts';
import { counted, rounded } from '../ui/text.ts';
import { numeralOf, trustedDigits } from './digits.ts';
import type { Pattern } from './pattern.ts';
import type { Solved, Study } from './study.ts';

const METHODS: Readonly<Record<MethodName, string>> = {
  diagonal: 'Division',
  triangular: 'Substitution',
  'triangular-band': 'Band substitution',
  'tridiagonal-lu': 'Tridiagonal LU',
  'tridiagonal-ldl': 'Tridiagonal LDLᴴ',
  'band-lu': 'Band LU',
  'band-cholesky': 'Band Cholesky',
  cholesky: 'Cholesky',
  'pivoted-cholesky': 'Pivoted Cholesky',
  'sparse-triangular': 'Sparse substitution',
  'sparse-cholesky': 'Sparse Cholesky',
  'sparse-ldl': 'Sparse LDLᵀ',
  'sparse-lu': 'Sparse LU',
  'bunch-kaufman': 'Bunch-Kaufman',
  lu: 'LU with partial pivoting',
  qr: 'QR',
  'pivoted-qr': 'QR with column pivoting',
  'complete-pivoting-lu': 'LU with complete pivoting',
};

const PATTERN_PIXELS = 576;
/** It reads on the light and the dark page alike. */
const PATTERN_COLOR = '#14907f';

function drawPattern(canvas: HTMLCanvasElement, { rows, columns, shades }: Pattern): void {
  const cell = Math.floor(PATTERN_PIXELS / Math.max(rows, columns));
  const gap = Math.round(cell / 14);
  [canvas.width, canvas.height] = [columns * cell, rows * cell];
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = PATTERN_COLOR;
  for (const [k, shade] of shades.entries()) {
    context.globalAlpha = shade;
    const [left, top] = [(k % columns) * cell, Math.floor(k / columns) * cell];
    context.fillRect(left + gap / 2, top + gap / 2, cell - gap, cell - gap);
  }
}

const worst = (errors: readonly number[]) => errors.reduce((a, b) => Math.max(a, b), 0);

function trustOf({ illConditioned, forwardError, capacity }: Solved): HTMLElement[] {
  const digits = illConditioned ? 0 : trustedDigits(1, worst(forwardError), capacity);
  const meter = Array.from({ length: capacity }, (_, k) => element('span', k < digits ? 'filled' : ''));
  const headline = digits > 0 ? counted(digits, 'digit') : 'No digit';
  const detail = illConditioned
    ? 'can be trusted: A is singular to working precision'
    : 'can be trusted in the largest entry';
  return [
    element('p', digits > 0 ? '' : 'warning', element('strong', '', headline), ` ${detail}`),
    element('div', 'meter', ...meter),
  ];
}

function factsOf({ shape, dtype, outcome }: Study): HTMLElement[] {
  const facts = [['Size', `${shape.join(' × ')}, ${dtype}`]];
  if (!('failure' in outcome)) {
    facts.push(
      ['Structure', outcome.structure.replace('-', ' ')],
      ['Method', METHODS[outcome.method] + (outcome.equilibrated ? ', rescaled' : '')],
      ['Condition', rounded(1 / outcome.rcond, 2)],
      ['Error bound', rounded(worst(outcome.forwardError), 2)],
      ['Backward error', rounded(worst(outcome.backwardError), 2)],
    );
  }
  return facts.map(([term, value]) => element('div', '', element('dt', '', term), element('dd', '', value)));
}

function entryOf(entry: number | Complex, { absoluteError, capacity }: Solved): HTMLElement {
  const part = (value: number, plus: string, unit = '') => {
    const { trusted, doubtful, exponent } = numeralOf(Math.abs(value), absoluteError, capacity);
    return element(
      'span',
      '',
      value < 0 ? '−' : plus,
      trusted,
      element('span', 'doubtful', doubtful),
      exponent,
      unit,
    );
  };
  const parts =
    typeof entry === 'number' ? [part(entry, ' ')] : [part(entry.re, ' '), part(entry.im, '+', 'i')];
  return element('li', '', ...parts);
}

let csvAddress = '';

function solutionOf(solved: Solved, n: number): HTMLElement[] {
  const { entries, forwardError } = solved;
  URL.revokeObjectURL(csvAddress);
  csvAddress = URL.createObjectURL(solved.csv);
  const save = Object.assign(element('a', 'open', 'Save as CSV'), { href: csvAddress, download: 'x.csv' });
  const list = element('ol', 'entries', ...entries.map((entry) => entryOf(entry, solved)));
  list.tabIndex = 0;
  const hints = [
    'Faded digits lie within the error bound.',
    entries.length < n ? `These are the first ${entries.length} of ${n.toLocaleString('en')} entries.` : '',
    forwardError.length > 1 ? `This is the first of ${forwardError.length} solutions.` : '',
  ];
  return [
    element('div', 'caption', element('span', '', 'Solution ', element('i', '', 'x')), save),
    list,
    element('p', 'hint', hints.join(' ')),
  ];
}

/** Shows a study, or else the reason why there is none. */
export function show(study: Study | string): void {
  const found = typeof study === 'string' ? undefined : study;
  const outcome = typeof study === 'string' ? { failure: study } : study.outcome;
  const hasFailed = 'failure' in outcome;
  showMessage(find('#solve-error'), hasFailed ? outcome.failure : '');
  showNotes(find('#solve-notes'), found?.notes ?? []);
  find('#trust').replaceChildren(...(hasFailed ? [] : trustOf(outcome)));
  find('#solution').replaceChildren(...(hasFailed || !found ? [] : solutionOf(outcome, found.shape[0])));
  find('#findings').hidden = !found;
  if (!found) return;
  find('#facts').replaceChildren(...factsOf(found));
  find('#pattern-caption').textContent = counted(found.pattern.nonzeros, 'nonzero');
  drawPattern(find('#pattern'), found.pattern);
}
