/** Picks the matrix out of a table: its columns of numbers, in which no value may be missing. */
import type { NDArray } from '@lin/core';
import type { TextDType } from '../coordinates.ts';
import { counted, FormatError, quote } from '../errors.ts';
import { faultOf, lengthCheck, misfit, placeOf, ragged, strangerIn, widthOfRest } from '../table/faults.ts';
import { kindOf } from '../table/kinds.ts';
import { JUDGED_COLUMNS, type Row } from '../table/rows.ts';
import type { Field, Survey } from '../table/survey.ts';
import { Numbers } from '../text/numbers.ts';

/** A column is skipped only if it is plainly no column of numbers, so that a damaged one is reported. */
function checkLabels(field: Field, { height, nameOf }: Survey, isLeading: boolean): void {
  const { counts, first } = field.tally;
  const advice = isLeading ? ` If it holds labels, set ${nameOf('labelColumns')} to ${field.index + 1}.` : '';
  if (first.number) {
    throw new FormatError(
      `Expected text in ${placeOf(field)}, as on most lines, but found the number ${quote(first.number.text)}.${advice}`,
      first.number.line,
    );
  }
  // A lone row has no others to show that its text is meant, so only its first cell can be a label.
  const suspect =
    height === 1 && field.index > 0
      ? first.filled
      : counts.garbled > counts.word && field.type === 'text' && first.garbled;
  if (suspect)
    throw new FormatError(
      `Expected a number in ${placeOf(field)}, but found ${quote(suspect.text)}.${advice}`,
      suspect.line,
    );
}

function notNumber(field: Pick<Field, 'index' | 'name'>, text: string, line: number): FormatError {
  if (!['missing', 'placeholder'].includes(kindOf(text))) return misfit(field, 'a number', { text, line });
  return new FormatError(
    `Expected a number in ${placeOf(field)}, but ${text ? `found ${quote(text)}` : 'it is empty'}. A matrix cannot have a missing value.`,
    line,
  );
}

/** The columns of the matrix. It adds a note for each that it leaves out. */
export function pickColumns(survey: Survey, areLabelsGiven: boolean): Field[] {
  const { fields, first, notes } = survey;
  const picked = fields.filter(({ type, index }) => type === 'number' && index < first.cells.length);
  for (const field of fields) {
    if (field.type === 'number' || (field.isLabels && areLabelsGiven)) continue;
    if (!field.isLabels) checkLabels(field, survey, field.index < (picked[0]?.index ?? Infinity));
    notes.push(`Skipped column ${field.index + 1} as labels.`);
  }
  if (picked.length === 0)
    throw new FormatError(
      `Expected rows of numbers, but found only text, such as ${quote(first.text)}.`,
      first.line,
    );
  const empty = first.cells.length - fields.filter(({ index }) => index < first.cells.length).length;
  if (empty > 0) notes.push(`Skipped ${counted(empty, 'empty column')}.`);
  return picked;
}

export function readMatrix(survey: Survey, picked: Field[], mostNumbers: number): NDArray<TextDType, 2> {
  const { first, height, parseNumber, notes } = survey;
  // A stray cell is reported when its row is reached, as a row of another length may be the cause.
  for (const field of picked) {
    const fault = !strangerIn(field) && faultOf(field, survey);
    if (fault) throw fault;
  }
  const restWidth = widthOfRest(first);
  const width = picked.length + restWidth;
  const numbers = new Numbers(Math.min(height * width, mostNumbers));
  const checkLength = lengthCheck(survey);

  function addRest(row: Row): void {
    let count = 0;
    for (const cell of row.rest?.() ?? []) {
      if (count === restWidth) {
        if (cell) throw ragged(row, survey);
        continue;
      }
      const value = parseNumber(cell);
      if (value === undefined) throw notNumber({ index: JUDGED_COLUMNS + count, name: '' }, cell, row.line);
      numbers.push(value);
      count++;
    }
    if (count < restWidth) throw ragged(row, survey);
  }

  let gap: Row | undefined;
  for (const row of survey.rows()) {
    checkLength(row);
    const { cells } = row;
    for (const field of picked) {
      const cell = cells[field.index] ?? '';
      const value = parseNumber(cell);
      if (value === undefined) throw notNumber(field, cell, row.line);
      numbers.push(value);
    }
    if (restWidth > 0 || row.rest) addRest(row);
    if (row.emptyAbove > 0 && row.line > first.line) gap ??= row;
  }
  if (gap) {
    notes.push(
      `Line ${gap.line - 1}: Skipped ${counted(survey.emptyRows, 'empty row')}. If values are missing there, the later rows have moved up.`,
    );
  }
  return numbers.shaped([height, width]);
}
