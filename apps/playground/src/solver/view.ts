import type { MethodName } from '@lin/solve';
import { trustedDigits } from '../ui/digits.ts';
import { element, find, prose, showMessage, showNotes } from '../ui/dom.ts';
import type { Result } from '../ui/output.ts';
import { counted, rounded } from '../ui/text.ts';
import { listOf } from './entries.ts';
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

function trustOf({ illConditioned, forwardError, entries: { capacity } }: Solved): HTMLElement[] {
  const digits = illConditioned ? 0 : trustedDigits(1, worst(forwardError), capacity);
  const meter = Array.from({ length: capacity }, (_, k) => element('span', k < digits ? 'filled' : ''));
  const headline = digits > 0 ? counted(digits, 'digit') : 'No digit';
  const detail = digits > 0 ? 'can be trusted in the largest entry' : 'can be trusted';
  return [
    element('p', digits > 0 ? '' : 'warning', element('strong', '', headline), ` ${detail}`),
    element('div', 'meter', ...meter),
  ];
}

function factsOf({ shape, dtype, solved }: Study): HTMLElement[] {
  const facts = [['Size', `${shape.join(' × ')}, ${dtype}`]];
  if (solved) {
    facts.push(
      ['Structure', solved.structure.replace('-', ' ')],
      ['Method', METHODS[solved.method] + (solved.equilibrated ? ', rescaled' : '')],
      [solved.equilibrated ? 'Condition of the rescaled A' : 'Condition', rounded(1 / solved.rcond, 2)],
      ['Error bound', rounded(worst(solved.forwardError), 2)],
      ['Backward error', rounded(worst(solved.backwardError), 2)],
    );
  }
  return facts.map(([term, value]) =>
    element('div', '', element('dt', '', term), element('dd', '', ...prose(value))),
  );
}

function solutionOf({ entries, csv, forwardError, isForOnes }: Solved): HTMLElement[] {
  const title = element(
    'span',
    '',
    'Solution ',
    element('i', '', 'x'),
    isForOnes ? ', for a b of all ones' : '',
  );
  const remark = forwardError.length > 1 ? `This is the first of ${forwardError.length} solutions.` : '';
  return listOf(title, entries, csv, remark);
}

const NO_DIGIT = 'A is singular to working precision, so x may be wrong in every digit.';

/** Shows a study, or else the reason why there is none. Returns the messages that it shows. */
export function show({ answer: study, failure = study?.failure ?? '' }: Result<Study>): string[] {
  const solved = study?.solved;
  const notes = [...(solved?.illConditioned ? [NO_DIGIT] : []), ...(study?.notes ?? [])];
  showMessage(find('#solve-error'), failure);
  showNotes(find('#solve-notes'), notes);
  find('#trust').replaceChildren(...(solved ? trustOf(solved) : []));
  find('#solution').replaceChildren(...(solved ? solutionOf(solved) : []));
  find('#facts').replaceChildren(...(study ? factsOf(study) : []));
  find('#findings').hidden = !study;
  if (study) {
    find('#pattern-caption').textContent = counted(study.pattern.nonzeros, 'nonzero');
    drawPattern(find('#pattern'), study.pattern);
  }
  return [failure, ...notes];
}
