/** What keeps a column from being read as its type, or a row from being one of the table. */
import { counted, FormatError, quote } from '../errors.ts';
import { isNumber } from '../text/cells.ts';
import { markUnknown, openCell } from './decimal.ts';
import type { Kind } from './kinds.ts';
import type { Row } from './rows.ts';
import type { Field, Survey } from './survey.ts';
import { type Cell, earliest } from './tally.ts';

const KINDS = ['number', 'date', 'time', 'boolean', 'word', 'garbled'] as const satisfies Kind[];

export const placeOf = ({ index, name }: Pick<Field, 'index' | 'name'>): string =>
  `column ${index + 1}${name ? ` (${quote(name)})` : ''}`;

export const misfit = (
  field: Pick<Field, 'index' | 'name'>,
  expected: string,
  { text, line }: Cell,
): FormatError =>
  new FormatError(`Expected ${expected} in ${placeOf(field)}, but found ${quote(text)}.`, line);

/** The first cell that is not of its column's type. */
export const strangerIn = ({ type, tally }: Field): Cell | undefined =>
  earliest(KINDS.filter((kind) => kind !== type).map((kind) => tally.first[kind]));

/** The error for such a cell, or for one that is written in another way than the others. */
export function faultOf(
  field: Field,
  { decimal, isDecimalSettled, delimiter, nameOf }: Survey,
): FormatError | undefined {
  const { type, tally } = field;
  const { first } = tally;
  if (type === 'text') return undefined;
  const stranger = strangerIn(field);
  if (stranger) return misfit(field, `a ${type}`, stranger);
  if (type !== 'number') return undefined;
  const otherMark = first[decimal === '.' ? ',' : '.'];
  if (otherMark)
    return misfit(field, `a number with the decimal mark "${decimal}", as elsewhere,`, otherMark);
  const { percentage, 'no percentage': bare, 'second currency': foreign } = first;
  if (percentage && bare)
    return misfit(
      field,
      'a percent sign on every number or on none',
      percentage.line > bare.line ? percentage : bare,
    );
  if (foreign) return misfit(field, 'one currency', foreign);
  const open = isDecimalSettled ? undefined : openCell(tally, delimiter, decimal);
  return open && markUnknown(open, nameOf);
}

/** Notes on what was read in one of two possible ways. */
export function remarksOn({ fields, blankLines }: Survey): string[] {
  const notes = fields
    .filter(({ type, tally }) => type === 'number' && tally.first.percentage)
    .map((field) => `Read the percentages in ${placeOf(field)} as fractions: 5% is 0.05.`);
  // In a single column, a missing value looks just like a blank line.
  if (blankLines > 0 && fields.length === 1)
    notes.push(`Skipped ${counted(blankLines, 'line')} with no value.`);
  return notes;
}

/** The number of cells past the judged columns, without the empty ones at the end. */
export function widthOfRest({ rest }: Row): number {
  let [count, width] = [0, 0];
  for (const cell of rest?.() ?? []) {
    count++;
    if (cell) width = count;
  }
  return width;
}

/** The error for a row that has more or fewer values than the first. */
export function ragged(row: Row, { fields, first, header, delimiter, nameOf }: Survey): FormatError {
  const valuesOf = (of: Row) =>
    fields
      .filter(({ type, index }) => type === 'number' && index < of.cells.length)
      .map(({ index }) => of.cells[index]);
  const [expected, found] = [first, row].map((of) => valuesOf(of).length + widthOfRest(of));
  const isCounted = found !== expected && found > 0 && valuesOf(row).every(isNumber);
  const hint =
    isCounted && found * expected === 2 && delimiter === ',' && header?.names.length !== 2
      ? ` If commas mark decimals, set ${nameOf('decimal')} to ",".`
      : '';
  return new FormatError(
    `Expected ${counted(expected, 'number')}, as on line ${first.line}, but found ${isCounted ? found : quote(row.text)}.${hint}`,
    row.line,
  );
}

/** A check that a row reaches the last column of numbers, and has no number beyond. Remarks at its end may come and go. */
export function lengthCheck(survey: Survey): (row: Row) => void {
  const { fields, first } = survey;
  const numeric = fields
    .filter(({ type, tally }) => type === 'number' && tally.first.filled)
    .map(({ index }) => index);
  const least = (numeric.findLast((index) => index < first.cells.length) ?? -1) + 1;
  const beyond = numeric.filter((index) => index >= first.cells.length);
  return (row) => {
    const { cells } = row;
    if (cells.length < least || (beyond.length > 0 && beyond.some((index) => cells[index])))
      throw ragged(row, survey);
  };
}
