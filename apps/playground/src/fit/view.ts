import type { Term } from '@lin/regression';
import { numeralOf } from '../ui/digits.ts';
import { element, find, showMessage, showNotes } from '../ui/dom.ts';
import type { Result } from '../ui/output.ts';
import { counted, rounded } from '../ui/text.ts';
import type { Fit, Study } from './study.ts';

/** Coefficients that need more digits than this cancel, and the centered form is the easier one to use. */
const MANY_DIGITS = 10;

const statistic = (value: number, digits: number) => (Number.isNaN(value) ? '–' : rounded(value, digits));

/** With the digits that the curve needs. Those that rounding may have spoiled are faded. */
function coefficientOf({ coefficient, digits, digitsToShow }: Term): string | Node {
  if (digits >= digitsToShow || coefficient === 0) return rounded(coefficient, digitsToShow);
  const { trusted, doubtful, exponent } = numeralOf(
    coefficient,
    Math.abs(coefficient) / 10 ** digits,
    digitsToShow,
  );
  return element('span', '', trusted, element('span', 'doubtful', doubtful), exponent);
}

function intervalOf([lower, upper]: readonly [number, number], { t, digitsToShow }: Term): string {
  if (Number.isNaN(lower)) return '–';
  // The larger t is, the more digits the two ends share.
  const digits = Math.min(digitsToShow, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(t)))) || 3);
  return `${rounded(lower, digits)} to ${rounded(upper, digits)}`;
}

function tableOf({ terms, intervals }: Fit): HTMLElement {
  const row = (tag: 'th' | 'td', ...cells: (string | Node)[]) =>
    element('tr', '', ...cells.map((cell) => element(tag, '', cell)));
  const rows = terms.map((term, k) =>
    row(
      'td',
      term.name,
      coefficientOf(term),
      term.dependent ? 'dependent' : statistic(term.standardError, 3),
      statistic(term.t, 3),
      statistic(term.p, 2),
      intervalOf(intervals[k], term),
    ),
  );
  const table = element(
    'table',
    '',
    row('th', 'Term', 'Coefficient', 'Std. error', 't', 'p', '95% interval'),
    ...rows,
  );
  return Object.assign(table, { id: 'coefficients' });
}

function summaryOf({ observations, rSquared, response, residualDeviation }: Fit): string {
  // An R² just short of 1 must not read as 1.
  const nines = Math.min(12, Math.floor(-Math.log10(1 - rSquared)));
  const parts = [
    counted(observations, 'row'),
    ...(Number.isNaN(rSquared) ? [] : [`R² is ${rounded(rSquared, Math.max(4, nines + 2))}`]),
    ...(Number.isNaN(residualDeviation)
      ? []
      : [`${response} scatters by ${rounded(residualDeviation, 3)} about the fit`]),
  ];
  return `${parts.join('; ')}.`;
}

function centeredFormOf({ centered, terms, predictors: [x] }: Fit): string {
  if (!centered || terms.every(({ digitsToShow }) => digitsToShow <= MANY_DIGITS)) return '';
  const { center, scale, coefficients } = centered;
  const u = `(${x} ${center < 0 ? '+' : '−'} ${Math.abs(center)}) / ${scale}`;
  return `The same curve in powers of u = ${u}, from the constant up: ${coefficients.join(', ')}.`;
}

/** Shows a study, or else the reason why there is none. Returns the messages that it shows. */
export function show({ answer: study, failure = study?.failure ?? '' }: Result<Study>): string[] {
  const { fit, notes = [] } = study ?? {};
  showMessage(find('#fit-error'), failure);
  showNotes(find('#fit-notes'), notes);
  find('#terms').replaceChildren(...(fit ? [tableOf(fit)] : []));
  showMessage(find('#fit-summary'), fit && summaryOf(fit));
  showMessage(find('#fit-centered'), fit && centeredFormOf(fit));
  return [failure, ...notes];
}
